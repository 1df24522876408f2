//! The page's logic, scenario by scenario, on simulated time.

mod bench;
mod bridge;
mod commissioning;
mod configuring;
mod diagnosing;
mod draft;
mod driving;
mod family;
mod finding;
mod floors;
mod gateways;
mod harness;
mod helping;
mod keeping;
mod lessons;
mod moving;
mod procedures;
mod released;
mod reporting;
mod saving;
mod sheet;
mod tabs;
mod trends;
mod upkeep;
mod wiring;
mod working;
