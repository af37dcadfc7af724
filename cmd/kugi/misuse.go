package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

// commandError is an error of the program's own. It has both languages, as it may be found before --lang is read.
type commandError struct{ english, japanese string }

func (e commandError) Error() string { return e.english }

var inJapanese = host.Display{Lang: "ja"}

// failuref fills in a message in English and Japanese.
func failuref(message string, args ...any) error {
	return commandError{english: fmt.Sprintf(message, args...), japanese: fmt.Sprintf(inJapanese.Phrase(message), args...)}
}

// inLanguage returns a message in the language that --lang asks for.
func inLanguage(c *cli.Context, message string) string {
	return host.Display{Lang: c.String("lang")}.Phrase(message)
}

// misusef fills in a message about the command line in English and Japanese, and points to the command's help.
func misusef(c *cli.Context, message string, args ...any) error {
	english, japanese := fmt.Sprintf(message, args...), fmt.Sprintf(inJapanese.Phrase(message), args...)
	return commandError{
		english:  fmt.Sprintf("%s: see `%s --help`", english, c.Command.HelpName),
		japanese: fmt.Sprintf(inJapanese.Phrase("%s: see `%s --help`"), japanese, c.Command.HelpName),
	}
}
