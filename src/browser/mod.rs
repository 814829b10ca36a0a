//! The only place that knows the browser's own interfaces.

pub mod address;
pub mod canvas;
pub mod element;
pub mod file;
pub mod page;
pub mod storage;
pub mod text;
