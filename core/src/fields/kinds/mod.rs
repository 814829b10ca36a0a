//! The tables of fields, with one file for each subject.
//! `docs/format.md` describes the same fields for people.
//!
//! A table takes its value apart without `..`, so the compiler asks for any field that is added to a struct.

pub mod conductivity;
pub mod design;
pub mod face;
pub mod fins;
pub mod flow;
pub mod geometry;
pub mod heat_store;
pub mod layer;
pub mod moisture;
pub mod schedule;
pub mod section;
pub mod shape_factor;
pub mod timeline;
pub mod totals;
