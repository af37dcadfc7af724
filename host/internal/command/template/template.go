// Package template makes new workbooks for a rule: a table of cases, or a form for one.
package template

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/atomicfile"
	"github.com/kugi/kugi/host/internal/file/delimited"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Options say which template to make.
type Options struct {
	view.Options
	// Form asks for one case, bound by defined names. Examples asks for a row for each worked example.
	Form, Examples, Overwrite bool
}

// Write makes a template at path, as .xlsx or, for a table, .csv.
func Write(ctx context.Context, l *library.Library, rule *chain.Chain, path string, o Options) (view.Written, error) {
	examples, err := examplesOf(l, rule, o.Examples)
	if err != nil {
		return view.Written{}, err
	}
	var write func(io.Writer) error
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case o.Form && o.Examples:
		return view.Written{}, errors.New("a form holds one case: leave out --form or --examples")
	case extension == ".xlsx" && o.Form:
		write = newForm(rule, examples[0], o.Options).write
	case extension == ".xlsx":
		write = newTable(rule, examples, o).write
	case extension == ".csv" && !o.Form:
		write = func(to io.Writer) error { return writeCSV(to, rule, examples, o) }
	default:
		return view.Written{}, fmt.Errorf("%s cannot be a template: end its name in .xlsx, or for a table in .csv", path)
	}
	var made bytes.Buffer
	if err := write(&made); err != nil {
		return view.Written{}, err
	}
	if old, err := os.ReadFile(path); err == nil && len(old) > 0 && !bytes.Equal(old, made.Bytes()) && !o.Overwrite {
		return view.Written{}, fmt.Errorf("%s exists, and may hold your cases: choose another name, or add --overwrite", path)
	}
	command := "kugi fill " + path + " -o filled" + filepath.Ext(path)
	if l.Dir != "" {
		command += " --rules " + l.Dir
	}
	return view.Written{Files: []string{path}, Next: lang.Text{En: "Enter your cases, and run: " + command, Ja: "ケースを入力してから実行してください: " + command}},
		atomicfile.WriteBytes(ctx, path, made.Bytes())
}

// examplesOf returns the published examples if all are wanted, and else the one best fit to start from.
func examplesOf(l *library.Library, rule *chain.Chain, all bool) ([]*example.Example, error) {
	examples, faults := example.Load(l, []*chain.Chain{rule})
	if err := faults.Err(); err != nil {
		return nil, err
	}
	examples = slices.DeleteFunc(examples, func(e *example.Example) bool { return e.Chain != rule || e.Status == engine.Error.String() })
	if len(examples) == 0 {
		return nil, fmt.Errorf("%s has no worked example with a result: add one to %s", rule.Name(), library.ExamplesPath(rule.Clause))
	}
	if !all {
		best := max(0, slices.IndexFunc(examples, func(e *example.Example) bool { return e.Status == engine.OK.String() }))
		return examples[best : best+1], nil
	}
	if published := slices.DeleteFunc(slices.Clone(examples), func(e *example.Example) bool { return e.Kind != example.Published }); len(published) > 0 {
		return published, nil
	}
	return examples, nil
}

// inputOf returns an example's input as a cell holds it: nil, a number in the reader's units, or a word.
func inputOf(e *example.Example, in *chain.Input, o view.Options) any {
	v, _ := entry.Parse(in.Type, e.Inputs[in.Name], quantity.Unit{}, quantity.DecimalUnknown) // Reading the example has checked it.
	return cellOf(&in.Field, v, o)
}

func cellOf(f *chain.Field, v float64, o view.Options) any {
	switch {
	case chain.IsAbsent(v):
		return nil
	case f.Type.Kind != chain.Number:
		return entry.Show(f.Type, v, quantity.Pure)
	}
	number, _ := strconv.ParseFloat(quantity.Exact(f.Unit(o.Units).FromBase(v)), 64) // This drops the noise of the conversion.
	return number
}

func header(f *chain.Field, o view.Options) string { return bind.Header(f.Name, f.Unit(o.Units).Name) }

func writeCSV(to io.Writer, rule *chain.Chain, examples []*example.Example, o Options) error {
	lines := delimited.Lines{Dialect: delimited.Dialect{Encoding: delimited.UTF8, BOM: o.Lang == lang.Japanese}}
	lines.Text(bind.RulePrefix.In(o.Lang) + rule.Name())
	lines.EndRow()
	lines.Text("case")
	for _, in := range rule.Inputs {
		lines.Text(header(&in.Field, o.Options))
	}
	lines.EndRow()
	for _, e := range examples {
		lines.Text(caseName(e, o))
		for _, in := range rule.Inputs {
			switch v := inputOf(e, in, o.Options).(type) {
			case float64:
				lines.Number(v)
			case string:
				lines.Text(v)
			default:
				lines.Text("")
			}
		}
		lines.EndRow()
	}
	w, err := delimited.NewWriter(to, lines.Dialect)
	if err == nil {
		_, err = w.Write(lines.Bytes())
	}
	return err
}

func caseName(e *example.Example, o Options) string {
	if o.Examples {
		return e.Name
	}
	return o.T("Example", "入力例")
}
