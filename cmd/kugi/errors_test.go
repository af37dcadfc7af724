package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
)

// runInProcess returns what a command line prints, and its error.
func runInProcess(ctx context.Context, line string) (string, error) {
	var printed strings.Builder
	app := newApp()
	app.Writer = &printed
	words := parseLine(app, strings.Fields(line)).flagsFirst()
	err := app.RunContext(ctx, append([]string{app.Name}, words...))
	return printed.String(), err
}

func TestAStoppedCalcPrintsNoCase(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	printed, err := runInProcess(ctx, "calc sawada1980.BearingConstant E=10GPa d=4.2mm")
	if printed != "" || !errors.Is(err, context.Canceled) {
		t.Errorf("%v, after printing %q", err, printed)
	}
}

func TestAWrongCommandLineIsExplainedInJapanese(t *testing.T) {
	for line, want := range map[string]string{
		"calc --plots":                "には値が必要です",
		"calc --require-checks=maybe": "フラグの指定が正しくありません",
		"calc japan2001/colum":        "「japan2001/column」のことですか",
		"list --rules absent":         "規則フォルダー absent がありません",
		"list --rules ../../rules":    "formulas も rules もない",
	} {
		_, err := runInProcess(t.Context(), line)
		if message := messageOf(err, "ja"); !strings.Contains(message, want) {
			t.Errorf("%s: %q lacks %q", line, message, want)
		}
	}
}

func TestOurOwnErrorIsTranslatedWithinALongerOne(t *testing.T) {
	const stopped = "stopped; no unfinished file was left"
	err := fmt.Errorf("key: %w", failuref(stopped))
	if english, japanese := messageOf(err, "en"), messageOf(err, "ja"); english != "key: "+stopped || japanese != "key: 中断しました。書きかけのファイルは残していません" {
		t.Error(english, japanese)
	}
}
