// Package audit reads a filled workbook back: it verifies it, and explains any of its cells.
package audit

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/load"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// Book is a file of cases, with the scripts that compute them. For one that has been filled, those are the scripts that it carries.
type Book struct {
	*bind.File
	// Record is nil for a file that has not been filled.
	Record   *provenance.Record
	Library  *library.Library
	Desk     *review.Desk
	Bindings []*bind.Binding
	// Shown are the language and units of the fill.
	Shown view.Options

	today     *library.Library
	todayDesk *review.Desk
}

// Options say what a file that has not been filled does not say itself.
type Options struct {
	Rule     string
	Maps     []string
	Encoding string
}

// Open reads a file's record, or finds its cases as a fill would. The caller closes the book.
func Open(ctx context.Context, today *library.Library, desk *review.Desk, path string, o Options) (_ *Book, err error) {
	b := &Book{Library: today, Desk: desk, today: today, todayDesk: desk}
	if b.File, err = bind.Open(path, o.Encoding); err != nil {
		return nil, err
	}
	if b.Record, err = provenance.Read(ctx, b.File); err == nil && b.Record != nil {
		err = b.attach()
	} else if err == nil {
		b.Bindings, err = bind.Find(ctx, today, b.File, bind.Options{Rule: o.Rule, Maps: o.Maps})
	}
	if err != nil {
		b.Close()
		return nil, err
	}
	return b, nil
}

// OpenFilled is Open for a workbook that must have been filled.
func OpenFilled(ctx context.Context, today *library.Library, desk *review.Desk, path string) (*Book, error) {
	f, err := bind.Open(path, "")
	if err != nil {
		return nil, err
	}
	defer f.Close()
	if r, err := provenance.Read(ctx, f); err != nil || r == nil {
		return nil, cmp.Or(err, fmt.Errorf("%s holds no record of a fill: name a workbook that `kugi fill` wrote (a CSV file has no room for one)", path))
	}
	return Open(ctx, today, desk, path, Options{})
}

// attach gives the record's plans the chains of its own scripts.
func (b *Book) attach() (err error) {
	r := b.Record
	b.Library = b.today.Only(view.Each(r.Scripts, func(s provenance.Script) load.File {
		return load.File{Path: s.Path, Data: []byte(s.Text), Origin: s.Origin}
	}))
	if r.Format == 1 {
		b.Library = b.Library.Exact()
	}
	b.Desk, b.Bindings = b.todayDesk.With(b.Library, r.Approvals), r.Bindings()
	var langErr, unitsErr error
	b.Shown.Lang, langErr = lang.Parse(r.Lang)
	b.Shown.Units, unitsErr = quantity.ParseSystem(r.Units)
	for _, p := range r.Plans {
		if p.Chain, err = b.Library.Rule(p.Rule); err != nil {
			return fmt.Errorf("%s: the scripts that it carries cannot be run: fill it again\n%w", b.Path, err)
		}
		if cmp.Or(langErr, unitsErr, p.Prepare(b.Shown)) != nil || !fits(p) {
			return fmt.Errorf("%s: %w", b.Path, provenance.ErrDamaged)
		}
	}
	b.Expect(b.Library, b.Bindings)
	return nil
}

// fits reports whether a stored plan has the shape that its rule calls for.
func fits(p *formula.Plan) bool {
	return slices.Equal(view.Each(p.Inputs, func(l bind.Link) string { return l.Name }), p.Chain.InputNames()) &&
		slices.Contains([]bind.Kind{bind.Table, bind.MappedTable, bind.Form}, p.Kind)
}

// Register is the standing of every clause of the book's rules.
func (b *Book) Register() review.Register { return b.Desk.Register(bind.Clauses(b.Bindings)) }

// RegisterToday is Register after any revocation since the fill.
func (b *Book) RegisterToday() review.Register {
	return b.Desk.Later(b.todayDesk).Register(bind.Clauses(b.Bindings))
}

// CheckHeaders refuses a book in which a header or a unit has changed since the fill, as its numbers may now mean something else.
func (b *Book) CheckHeaders(ctx context.Context) error {
	if b.Record == nil {
		return nil
	}
	labels := slices.DeleteFunc(slices.Clone(b.Record.Labels), func(l bind.Label) bool { return bind.IsWorkingSheet(l.At.Sheet) })
	changes, err := b.changedLabels(ctx, labels)
	if err == nil && len(changes) > 0 {
		err = fmt.Errorf("%s, %s: it read %q when it was filled and now reads %q, so its numbers may mean something else: `kugi verify` lists what has changed; then fill it again",
			b.Path, changes[0].Cell, changes[0].Was, changes[0].Now)
	}
	return err
}

func (b *Book) hasSheet(name string) bool {
	_, err := b.Book.Sheet(name)
	return err == nil
}
