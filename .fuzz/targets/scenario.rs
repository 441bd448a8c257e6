//! A scenario is refused with a report, or reads back from what it writes.
#![no_main]

use aloud::Scenario;

libfuzzer_sys::fuzz_target!(|toml: &str| match Scenario::parse("fuzz.toml", toml) {
    Ok(scenario) => {
        let written = scenario.to_toml();
        let again = Scenario::parse("again.toml", &written).expect(&written);
        assert_eq!(again.to_toml(), written);
    }
    Err(error) => drop(error.report()),
});
