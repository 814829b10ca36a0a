//! The lines and symbols of the network, as SVG paths.

use std::fmt::Write;

use heatstack_core::problem::{Place, Side};

use super::layout::{Arrow, Cell, NODE_LABEL, Plan, Row, SOURCE_DROP, Symbol, Wire};
use crate::{look::Rgb, pointing, widgets::svg::Path};

const SOURCE_RADIUS: i32 = 11;
const NODE_RADIUS: i32 = 5;

pub fn paths(plan: &Plan) -> Vec<Path> {
    let mut paths = Vec::new();
    for (index, row) in plan.rows.iter().enumerate() {
        for (cell, ends) in row.cells.iter().zip(row.nodes.windows(2)) {
            draw_cell(cell, [ends[0].x, ends[1].x], row, &mut paths);
        }
        if let Some(next) = plan.rows.get(index + 1) {
            paths.extend(carry_over(row, next));
        }
        for node in &row.nodes {
            let (x, y) = (node.x, row.y);
            let end = y - NODE_LABEL - plan.font_size - 1;
            paths.extend(node.tie.map(|from| {
                Path::new("tie", format!("M{from} 0C{from} {} {x} {} {x} {end}", end * 3 / 4, end / 4))
            }));
            paths.extend(
                node.is_insulated.then(|| Path::new("wire insulated", format!("M{x} {}v22", y - 11))),
            );
            paths.extend(node.colour.map(|colour| dot([x, y], colour)));
        }
    }
    paths.extend(plan.arrows.iter().map(|&Arrow { y, tail, head }| {
        let barb = 7 * (head[0] - head[1]).signum();
        Path::new(
            "flow",
            format!(
                "M{} {y}H{}M{} {y}H{}m{barb} -5l{} 5l{barb} 5",
                tail[0], tail[1], head[0], head[1], -barb
            ),
        )
    }));
    paths
}

/// A dotted line from the end of one row round to the start of the next.
fn carry_over(row: &Row, next: &Row) -> Option<Path> {
    let (from, to) = (row.nodes.last()?.x, next.nodes.first()?.x);
    let d = format!("M{from} {}h10V{}H{to}v6", row.y, row.bottom + 8);
    Some(Path::new("tie", d))
}

fn draw_cell(cell: &Cell, [left, right]: [i32; 2], row: &Row, paths: &mut Vec<Path>) {
    let (middle, place) = ((left + right) / 2, Some(pointing::tag(cell.place)));
    let tinted =
        |class: &'static str, d: String| Path { class, d, fill: Some(cell.tint), place: place.clone() };
    paths.push(tinted("cell", rounded([left + 2, row.y - 14], [right - left - 4, row.bottom - row.y + 16])));

    let half = ((right - left) * 3 / 10).min(39) / 3 * 3;
    let is_inside = cell.place == Place::Face(Side::Inside);
    let mut line = String::new();
    for &Wire { y, symbol, terminal, has_capacitor } in &cell.wires {
        // A face's source has one end only, and a branch to other surroundings has a node of its own.
        let is_loose = terminal.is_some() || matches!(symbol, Symbol::Input(_));
        for (x, is_far) in [(left, is_inside), (right, !is_inside)] {
            if !(is_far && is_loose) {
                _ = write!(line, "M{x} {}V{y}", row.y);
            }
        }
        if has_capacitor {
            // Two plates and a ground. Beside a source, it makes room for that.
            let x = middle + if symbol == Symbol::Resistor { 0 } else { 2 * SOURCE_RADIUS + 3 };
            _ = write!(line, "M{x} {}v7m-10 0h20m-20 5h20m-10 0v7m-6 0h12m-9 3h6m-4 3h2", y + 11);
        }
        match symbol {
            Symbol::Resistor => {
                paths.push(tinted("symbol", rounded([middle - half - 3, y - 11], [2 * half + 6, 22])));
                _ = write!(line, "M{left} {y}{}H{right}", zigzag(middle - half, half / 3, 6));
            }
            Symbol::Input(gives) => {
                let (near, way) = if is_inside { (right, 1) } else { (left, -1) };
                paths.push(tinted("symbol source", circle([middle, y], SOURCE_RADIUS)));
                _ = write!(
                    line,
                    "M{near} {y}H{}{}",
                    middle + way * SOURCE_RADIUS,
                    pointer([middle, y], [if gives { way } else { -way }, 0])
                );
            }
            Symbol::Heater(gives) | Symbol::Generator(gives) => {
                _ = write!(line, "M{left} {y}");
                if symbol == Symbol::Generator(gives) {
                    let step = (half - 4) / 4;
                    paths.push(tinted("symbol", rounded([middle - half - 3, y - 11], [2 * half + 6, 22])));
                    _ = write!(
                        line,
                        "{}{}",
                        zigzag(middle - 4 - 4 * step, step, 4),
                        zigzag(middle + 4, step, 4)
                    );
                }
                let centre = [middle, y + SOURCE_DROP];
                paths.push(tinted("symbol source", circle(centre, SOURCE_RADIUS)));
                _ = write!(
                    line,
                    "H{right}M{middle} {y}v{}{}",
                    SOURCE_DROP - SOURCE_RADIUS,
                    pointer(centre, [0, if gives { -1 } else { 1 }])
                );
            }
        }
    }
    paths.push(Path::new("wire", line));
    paths.extend(
        cell.wires
            .iter()
            .filter_map(|wire| Some(dot([if is_inside { left } else { right }, wire.y], wire.terminal?))),
    );
}

/// Runs on along the wire to `start`, then makes this many peaks, each `step` wide.
fn zigzag(start: i32, step: i32, peaks: i32) -> String {
    let mut d = format!("H{start}");
    for peak in 0..peaks {
        let rise = if peak % 2 == 0 { -7 } else { 7 };
        _ = write!(d, "l{} {rise}l{} {}", step / 2, step - step / 2, -rise);
    }
    d
}

/// The arrow in a source, along a unit direction.
fn pointer([x, y]: [i32; 2], [dx, dy]: [i32; 2]) -> String {
    let at = |along: i32, across: i32| {
        format!("{} {}", x + along * dx + across * dy, y + along * dy + across * dx)
    };
    format!("M{}L{}M{}L{}L{}", at(-6, 0), at(6, 0), at(2, -4), at(6, 0), at(2, 4))
}

fn dot(centre: [i32; 2], colour: Rgb) -> Path {
    Path { fill: Some(colour), ..Path::new("dot", circle(centre, NODE_RADIUS)) }
}

fn circle([x, y]: [i32; 2], radius: i32) -> String {
    format!(
        "M{} {y}a{radius} {radius} 0 0 0 {across} 0a{radius} {radius} 0 0 0 -{across} 0z",
        x - radius,
        across = 2 * radius
    )
}

fn rounded([left, top]: [i32; 2], [width, height]: [i32; 2]) -> String {
    let (across, down) = (width - 12, height - 12);
    format!("M{left} {}q0-6 6-6h{across}q6 0 6 6v{down}q0 6-6 6h-{across}q-6 0-6-6z", top + 6)
}
