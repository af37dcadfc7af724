package declare

import (
	"cmp"
	"go/ast"
	"regexp"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/load"
)

var (
	plausibleKeys = []string{"Plausible", "Basis", "Title", "Title-ja", "Slip", "Slip-ja"}
	// plausibleHeading is indented, as headings are. Without it a type's comment is only prose.
	plausibleHeading = regexp.MustCompile(`(?m)^[ \t]+Plausible:`)
)

func declaresPlausible(comment *ast.CommentGroup) bool {
	return plausibleHeading.MatchString(comment.Text())
}

// withPlausible returns the shape of a quantity with the range that the comment above its type declares.
func withPlausible(p *load.Package, spec *ast.TypeSpec, comment *ast.CommentGroup, base *Shape) *Shape {
	at := spec.Name.Pos()
	if base.Kind != Scalar || base.Type.Kind != chain.Number || !spec.Assign.IsValid() {
		p.Report(at, "declare it as in type Modulus = unit.Stress", "only a quantity can have plausible values")
		return invalid
	}
	d := readDoc(p, comment, plausibleKeys...)
	kind := &chain.Plausible{
		Title: lang.Text{En: cmp.Or(d.one(p, "Title"), strings.Join(words(spec.Name.Name), " ")), Ja: d.one(p, "Title-ja")},
		Basis: d.one(p, "Basis"),
		Slip:  lang.Text{En: d.one(p, "Slip"), Ja: d.one(p, "Slip-ja")},
	}
	if kind.Basis == "" {
		p.Report(at, "add a line `//\tBasis: ...` that says where the range comes from", "the plausible values of %.60s have no basis", spec.Name.Name)
	}
	const remedy = "write it as in Plausible: 2 GPa to 30 GPa"
	kind.LeastText, kind.MostText, _ = strings.Cut(d.one(p, "Plausible"), " to ")
	var err error
	kind.Least, err = readAmount(kind.LeastText, base.Type)
	if err == nil {
		kind.Most, err = readAmount(kind.MostText, base.Type)
	}
	if err != nil {
		p.Report(at, remedy, "plausible values: %v", err)
		return invalid
	}
	if kind.Least.Value >= kind.Most.Value {
		p.Report(at, remedy, "the plausible values of %.60s do not rise from the first to the second", spec.Name.Name)
		return invalid
	}
	shape := *base
	shape.Plausible = kind
	return &shape
}

// readAmount makes of "2 GPa" the constant that a script would write as 2*unit.GPa.
func readAmount(text string, t chain.Type) (*chain.Expr, error) {
	value, u, err := quantity.Parse(text, t.Dim)
	if err != nil {
		return nil, err
	}
	if t.Dim.None() {
		return &chain.Expr{Op: chain.OpNumber, Type: t, Const: true, Value: value}, nil
	}
	number := &chain.Expr{Op: chain.OpNumber, Const: true, Value: u.FromBase(value)}
	unit := &chain.Expr{Op: chain.OpUnit, Type: t, Const: true, Value: u.Size, Text: u.Name}
	return &chain.Expr{Op: chain.OpMul, Args: []*chain.Expr{number, unit}, Type: t, Const: true, Value: value}, nil
}
