//! The four utterances, and the rules that can be set for each.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Error, Locale, Phrase, Priority};

const MAX_DELAY_MS: u32 = 60_000;

/// When one utterance is spoken, and what it displaces.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Rules {
    /// 0 is low, 1 ordinary, 2 medium, 5 high and 10 top.
    #[schemars(range(max = 10))]
    pub priority: u32,
    /// How long it must wait without being sent again.
    #[schemars(range(max = MAX_DELAY_MS))]
    pub stable_delay_ms: u32,
    /// After this long it is ready even if it keeps being sent.
    #[schemars(range(max = MAX_DELAY_MS))]
    pub max_delay_ms: Option<u32>,
    /// Whether it interrupts its own earlier words in the voice.
    pub cancels_self: bool,
    /// Whether it outranks others of the same priority in the voice.
    pub cancels_others: bool,
    /// Whether a screen reader may interrupt itself to say it.
    pub assertive: bool,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            priority: 1,
            stable_delay_ms: 200,
            max_delay_ms: None,
            cancels_self: true,
            cancels_others: true,
            assertive: false,
        }
    }
}

#[derive(Clone, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Options {
    /// A number that goes up each time it is sent, as a slider's would.
    value: Rules,
    /// A long sentence, to interrupt.
    description: Rules,
    /// A short, urgent sentence.
    warning: Rules,
    /// Three alternatives, spoken in turn.
    hint: Rules,
    /// Whether the hints start again after the last.
    pub looping: bool,
}

impl Default for Options {
    fn default() -> Self {
        let rules = Rules::default;
        Self {
            value: Rules {
                stable_delay_ms: 600,
                max_delay_ms: Some(2_000),
                ..rules()
            },
            description: Rules {
                priority: 0,
                ..rules()
            },
            warning: Rules {
                priority: 5,
                stable_delay_ms: 0,
                assertive: true,
                ..rules()
            },
            hint: Rules {
                stable_delay_ms: 1_500,
                cancels_others: false,
                ..rules()
            },
            looping: true,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Sample {
    Value,
    Description,
    Warning,
    Hint,
}

impl Sample {
    pub const ALL: [Self; 4] = [Self::Value, Self::Description, Self::Warning, Self::Hint];

    pub fn name(self) -> &'static str {
        ["value", "description", "warning", "hint"][self as usize]
    }

    pub fn rules(self, options: &Options) -> &Rules {
        [
            &options.value,
            &options.description,
            &options.warning,
            &options.hint,
        ][self as usize]
    }
}

pub(super) fn check(options: &Options) -> Result<(), Error> {
    for sample in Sample::ALL {
        let rules = sample.rules(options);
        for (field, value, max) in [
            ("priority", rules.priority, Priority::TOP.level()),
            ("stable_delay_ms", rules.stable_delay_ms, MAX_DELAY_MS),
            (
                "max_delay_ms",
                rules.max_delay_ms.unwrap_or(0),
                MAX_DELAY_MS,
            ),
        ] {
            if value > max {
                let message = format!("must be at most {max}, not {value}");
                return Err(Error::field(field, message).under(sample.name()));
            }
        }
    }
    Ok(())
}

pub(super) fn summary(rules: &Rules, locale: &Locale) -> Phrase {
    let id = if rules.max_delay_ms.is_some() {
        "queues-rules-with-limit"
    } else {
        "queues-rules"
    };
    let seconds = |ms: u32| f64::from(ms) / 1000.0;
    let mut args = vec![
        ("priority", rules.priority.into()),
        ("delay", seconds(rules.stable_delay_ms).into()),
    ];
    args.extend(rules.max_delay_ms.map(|ms| ("limit", seconds(ms).into())));
    locale.format(id, &args)
}
