//! Help, completions and bad usage.

use crate::support::{output, refusal};

#[test]
fn help_has_examples() {
    assert!(output(&["--help"]).contains("Examples:\n  mx110 "));
    for command in "serve emulate scan read apply watch decode completions".split(' ') {
        let help = output(&[command, "--help"]);
        assert!(help.split("Example").nth(1).unwrap().contains(command));
    }
}

#[test]
fn a_mistyped_command_is_bad_usage_with_a_suggestion() {
    let (status, said) = refusal(&["srve"]);
    assert_eq!(status, 2);
    assert!(said.contains("'serve'"), "{said}");
}

#[test]
fn every_shell_gets_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(output(&["completions", shell]).contains("listen"));
    }
}

#[cfg(unix)]
#[test]
fn bash_completes_a_command() {
    let script = output(&["completions", "bash"])
        + "\nCOMP_WORDS=(mx110 se); COMP_CWORD=1; _mx110 mx110 se mx110; echo ${COMPREPLY[@]}";
    let mut bash = std::process::Command::new("bash");
    let offered = bash.args(["-c", &script]).output().unwrap().stdout;
    assert_eq!(offered, b"serve\n");
}
