package main

import (
	"fmt"

	"github.com/urfave/cli/v2"
)

// misuseError is a command line that cannot be run. It has both languages, as it may be found before --lang is read.
type misuseError struct{ english, japanese string }

func (e misuseError) Error() string { return e.english }

// misusef fills in a message about the command line in English and Japanese, and points to the command's help.
func misusef(c *cli.Context, en, ja string, args ...any) error {
	return misuseError{
		english:  fmt.Sprintf("%s: see `%s --help`", fmt.Sprintf(en, args...), c.Command.HelpName),
		japanese: fmt.Sprintf("%s。`%s --help` を参照してください", fmt.Sprintf(ja, args...), c.Command.HelpName),
	}
}

// misuse is misusef for a message that has no Japanese.
func misuse(c *cli.Context, format string, args ...any) error {
	return misusef(c, format, format, args...)
}
