//! Seeded choices.

use mx110_catalog::{ModelId, ParamId, Role, Settings, Value};
pub use mx110_emulator::Dice;

pub fn pick<T: Copy>(dice: &mut Dice, choices: &[T]) -> T {
    choices[dice.below(choices.len() as u64) as usize]
}

/// Valid values for about `share` of a model's settings, none of which moves it.
pub fn any_settings(dice: &mut Dice, model: ModelId, share: f64) -> Settings {
    let mut settings = Settings::default();
    for param in model.model().stored().filter(|p| p.role == Role::Setting) {
        // Nothing writes a setting whose only form is a guess.
        if param.assumed.owen && param.register.is_none() {
            continue;
        }
        for slot in param.slots() {
            let value = match param.limits() {
                _ if param.id == ParamId::ReplyDelay => Value::Int(dice.below(46) as u16),
                _ if !param.codes.is_empty() => Value::Int(pick(dice, param.codes).0),
                None if param.bounds.is_some() => {
                    let (min, max) = param.bounds.unwrap();
                    let (min, max) = ((min * 10.0).ceil().max(-9990.0), (max * 10.0).min(99_990.0));
                    Value::Float((min + dice.below((max - min) as u64) as f32) / 10.0)
                }
                Some((min, max)) => Value::Int(min + dice.below(u64::from(max - min) + 1) as u16),
                None => Value::Float(dice.below(20_000) as f32 / 7.0 - 1000.0),
            };
            if dice.chance(share) {
                settings.set(slot, value);
            }
        }
    }
    settings
}
