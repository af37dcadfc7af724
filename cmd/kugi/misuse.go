package main

import (
	"fmt"

	"github.com/urfave/cli/v2"
)

// commandError is an error of the program's own. It has both languages, as it may be found before --lang is read.
type commandError struct{ english, japanese string }

func (e commandError) Error() string { return e.english }

// failuref fills in a message in English and Japanese.
func failuref(en, ja string, args ...any) error {
	return commandError{english: fmt.Sprintf(en, args...), japanese: fmt.Sprintf(ja, args...)}
}

// inLanguage returns the phrase that --lang asks for.
func inLanguage(c *cli.Context, en, ja string) string {
	if c.String("lang") == "ja" {
		return ja
	}
	return en
}

// misusef fills in a message about the command line in English and Japanese, and points to the command's help.
func misusef(c *cli.Context, en, ja string, args ...any) error {
	return commandError{
		english:  fmt.Sprintf("%s: see `%s --help`", fmt.Sprintf(en, args...), c.Command.HelpName),
		japanese: fmt.Sprintf("%s。`%s --help` を参照してください", fmt.Sprintf(ja, args...), c.Command.HelpName),
	}
}

// misuse is misusef for a message that has no Japanese.
func misuse(c *cli.Context, format string, args ...any) error {
	return misusef(c, format, format, args...)
}
