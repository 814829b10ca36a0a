//! The points of a schedule are read from tables, as loggers, weather files and people write them.

use heatstack_core::{
    editing::import::{DateOrder, ImportedSeries, SeriesChoices, read_series},
    fields::kinds::{face, schedule::point_value},
    physics::design::SchedulePoint,
    words::{messages::SeriesError, units::Units},
};
use proptest::prelude::*;

fn read_with(text: &str, choices: SeriesChoices) -> Result<ImportedSeries, SeriesError> {
    read_series(text, point_value(&face::FLUID), Units::default(), choices)
}

fn read(text: &str) -> Result<ImportedSeries, SeriesError> {
    read_with(text, SeriesChoices::default())
}

#[track_caller]
fn assert_points(series: Result<ImportedSeries, SeriesError>, expected: &[[f64; 2]], text: &str) {
    let points = series.unwrap_or_else(|error| panic!("{error}\n{text}")).points;
    let is_same = |(point, &[time, value]): (&SchedulePoint, &[f64; 2])| {
        point.time == time && (point.value - value).abs() < 1e-9
    };
    assert!(points.len() == expected.len() && points.iter().zip(expected).all(is_same), "{points:?}\n{text}");
}

#[test]
fn the_same_points_can_be_written_in_many_ways() {
    for text in [
        "0,20\n1800,22.5\n3600,-5",
        "0  20\n1800  22.5\n3600  -5\n",
        "Time (min)\tT (°C)\r\n0\t20\r\n30\t22.5\r\n60\t−5\r\n",
        "Zeit [h];Temperatur\n0;20,0\n0,5;22,5\n1;-5,0",
        "time_h,temp_F\n0,68\n0.5,72.5\n1,23",
        "Logger 12, serial 345\n\nHours,Air\n,K\n10,293.15\n10.5,295.65\n11,268.15",
        "| t | T |\n|---|---|\n| 0 min | 20 °C |\n| 30 min | 22.5 °C |\n| 1 h | 23 °F |",
        "23:30,20\n00:00,22.5\n00:30,-5",
        "11:30 AM,20\n12:00 PM,22.5\n12:30 PM,-5",
        "#,Date Time,RH (%),Temp (°C)\n1,12/31/25 11:30:00 PM,50,20\n\
        2,01/01/26 12:00:00 AM,51,22.5\n3,01/01/26 12:30:00 AM,52,-5",
        "Datum;Uhrzeit;T\n28.02.2024;23:30;20\n29.02.2024;00:00;22,5\n29.02.2024;00:30;-5",
        "time,t\n2026-10-25T02:30:00+02:00,20\n2026-10-25T02:00:00+01:00,22.5\n2026-10-25T01:30:00Z,-5",
        "time(UTC),T2m\n20260105:1410,20\n20260105:1440,22.5\n20260105:1510,-5",
        "2026-01-05 15:00,-5\n2026-01-05 14:30,22.5\n2026-01-05 14:00,20",
        "31-Jan-26 23:30,20\n01-Feb-26 00:00,22.5\n01-Feb-26 00:30,-5",
        "t;T\nMarch 31, 2026 11:30 PM;20\nApril 1, 2026 12:00 AM;22.5\nApril 1, 2026 12:30 AM;-5",
    ] {
        assert_points(read(text), &[[0.0, 20.0], [1800.0, 22.5], [3600.0, -5.0]], text);
    }
}

#[test]
fn rows_with_no_possible_value_are_named_and_left_out() {
    let series = read("t,T\n0,20\n1,NaN\n2,\n3,-9999\n4,24\nEnd of file").unwrap();
    assert_eq!((series.points.len(), series.skipped_rows), (2, vec![3, 4, 5, 7]));
}

#[test]
fn empty_rows_at_the_start_are_named_and_do_not_hide_the_header() {
    let text = "t (min),T (°F)\n0,n/a\n1,\n2,32\n3,50";
    assert_eq!(read(text).unwrap().skipped_rows, [2, 3]);
    assert_points(read(text), &[[0.0, 0.0], [60.0, 10.0]], text);
}

#[test]
fn what_could_mean_two_things_is_not_guessed() {
    let dates = "01/02/2026,1\n02/02/2026,2";
    assert_eq!(read(dates), Err(SeriesError::AmbiguousDates));
    for (order, days) in [(DateOrder::DayFirst, 1.0), (DateOrder::MonthFirst, 31.0)] {
        let series = read_with(dates, SeriesChoices { date_order: Some(order), column: None });
        assert_points(series, &[[0.0, 1.0], [days * 86_400.0, 2.0]], dates);
    }
    assert!(matches!(read("0;1\n1,200;2"), Err(SeriesError::BadCell { row: 2, .. })));
    assert!(matches!(read("t,T (bar)\n0,1\n1,2"), Err(SeriesError::UnknownUnit { .. })));
    assert_eq!(read("0,1\n5,2\n3,3"), Err(SeriesError::TimeFalls { row: 3 }));
    assert_eq!(read("0,1"), Err(SeriesError::TooFewPoints));
    assert_eq!(read("20\n21\n22"), Err(SeriesError::NoColumns));
    let long: String = (0..10_001).map(|time| format!("{time},1\n")).collect();
    assert_eq!(read(&long), Err(SeriesError::TooManyPoints { found: 10_001, limit: 10_000 }));
}

proptest! {
    #[test]
    fn whatever_is_read_is_a_valid_schedule(
        text in "([0-9:/.,;T °C()é-]{0,14}[,;\t][0-9.,eE-]{0,5}\n){0,5}",
    ) {
        if let Ok(ImportedSeries { points, .. }) = read(&text) {
            prop_assert!(points[0].time == 0.0 && points.is_sorted_by(|a, b| a.time <= b.time));
        }
    }
}
