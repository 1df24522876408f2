//! Scenarios on simulated time, a file for each subject.

mod alarm;
mod analog;
mod bench_file;
mod bus;
mod bytes_analog;
mod bytes_discrete;
mod bytes_family;
mod bytes_level;
mod control;
mod counters;
mod dials;
mod faults;
mod feeds;
mod filters;
mod firmware;
mod level;
mod logic;
mod meters;
mod meters_for_plcs;
mod network;
mod properties;
mod pwm;
mod rig;
mod running;
mod sensors;
mod universal;
