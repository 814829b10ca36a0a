//! The marks that tell materials apart without colour. They start from a layer's inner face, and so move with it.

use super::shape::{Paint, Shape};
use crate::{
    figure::rect::{Point, Rect},
    look::{Rgb, Texture, Theme},
};

pub fn shapes(texture: Texture, band: Rect, theme: Theme) -> Vec<Shape> {
    let faint = Paint(theme.ink(), 0.11);
    let light = Paint(Rgb(0xffffff), if theme == Theme::Dark { 0.14 } else { 0.5 });
    let rows = |pitch: f64| steps(band.top + pitch / 2.0, band.bottom, pitch).enumerate();
    let across = |y: f64, step: f64, rise: &dyn Fn(usize) -> f64| -> Vec<Point> {
        steps(band.left, band.right + step, step).enumerate().map(|(n, x)| [x, y + rise(n)]).collect()
    };
    let slants = |pitch: f64| {
        steps(band.left, band.right + band.height(), pitch)
            .map(|x| vec![[x, band.top], [x - band.height(), band.bottom]])
    };
    let (lines, paint): (Vec<Vec<Point>>, Paint) = match texture {
        Texture::Plain => return Vec::new(),
        Texture::Fibres => (
            rows(18.0).map(|(_, y)| across(y, 4.0, &|n| [0.0, 2.0, 2.0, 0.0, -2.0, -2.0][n % 6])).collect(),
            faint,
        ),
        Texture::Cells => (
            rows(9.0)
                .map(|(row, y)| across(y, 8.0, &|n| if (n / 2 + row) % 2 == 0 { -4.5 } else { 4.5 }))
                .collect(),
            Paint(theme.ink(), 0.07),
        ),
        Texture::Hatching => (slants(11.0).collect(), faint),
        Texture::Glints => (
            slants(70.0).flat_map(|line| [line.iter().map(|[x, y]| [x + 7.0, *y]).collect(), line]).collect(),
            light,
        ),
        Texture::Grain => {
            let fibre = |x: f64| {
                steps(band.top, band.bottom + 14.0, 14.0)
                    .map(|y| [x + 2.5 * (y / 31.0 + (x - band.left) / 23.0).sin(), y])
                    .collect()
            };
            (steps(band.left + 6.0, band.right, 11.0).map(fibre).collect(), faint)
        }
        Texture::Bricks => {
            // One line for each course: along its bed, and up and down again at each joint.
            let course = |(row, y): (usize, f64)| {
                let joints = steps(band.left + if row % 2 == 0 { 28.0 } else { 56.0 }, band.right, 56.0);
                let joints = joints.flat_map(|x| [[x, y], [x, (y - 22.0).max(band.top)], [x, y]]);
                [[band.left, y]].into_iter().chain(joints).chain([[band.right, y]]).collect()
            };
            (
                steps(band.top + 22.0, band.bottom + 22.0, 22.0)
                    .map(|y| y.min(band.bottom))
                    .enumerate()
                    .map(course)
                    .collect(),
                light,
            )
        }
        Texture::Speckles => {
            let row = |(row, y): (usize, f64)| {
                let spots = steps(band.left + if row % 2 == 0 { 5.0 } else { 16.0 }, band.right - 2.0, 22.0);
                spots.map(move |x| Shape::Rect(Rect::around([x, y], 2.0, 2.0), Paint(theme.ink(), 0.2)))
            };
            return rows(19.0).flat_map(row).collect();
        }
    };
    lines.iter().flat_map(|line| band.clip_line(line)).map(|piece| Shape::Line(piece, 1.0, paint)).collect()
}

fn steps(from: f64, to: f64, step: f64) -> impl Iterator<Item = f64> {
    (0..).map(move |count| from + f64::from(count) * step).take_while(move |&value| value < to)
}
