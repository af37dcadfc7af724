package review_test

import (
	"fmt"
	"go/format"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/internal/script/load"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func postScript() string { return string(must(os.ReadFile("testdata/post.go.txt"))) }

// reading is what kugi makes of a script. Every output is made from the chain, so it differs if any output does.
type reading struct{ digest, chain string }

func read(bundled *library.Library, script string) (reading, error) {
	l := bundled.Only([]load.File{{Path: "rules/trial/post.go", Data: []byte(script), Origin: chain.User}})
	c, err := l.Rule("trial/post")
	if err != nil {
		return reading{}, err
	}
	d := &dumper{seen: map[any]int{}}
	d.dump(reflect.ValueOf(c))
	return reading{must(review.Open(l, "")).Digest(c.Clause), d.text.String()}, nil
}

// dumper writes out all of a chain, with any field that it gains later.
type dumper struct {
	text strings.Builder
	seen map[any]int
}

// onlyLayout are the fields that say where a script's text lies.
var onlyLayout = []string{"Pos", "Script", "ScriptLine"}

func (d *dumper) dump(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		number, seen := d.seen[v.Interface()]
		if seen || v.IsNil() {
			fmt.Fprint(&d.text, "@", number, " ")
			return
		}
		d.seen[v.Interface()] = len(d.seen) + 1
		d.dump(v.Elem())
	case reflect.Struct:
		for field, value := range v.Fields() {
			if !slices.Contains(onlyLayout, field.Name) {
				d.dump(value)
			}
		}
	case reflect.Slice:
		fmt.Fprint(&d.text, v.Len(), ": ")
		for i := range v.Len() {
			d.dump(v.Index(i))
		}
	default:
		fmt.Fprintf(&d.text, "%#v ", v)
	}
}

var (
	// scriptToken also finds the words within tags, strings and comments.
	scriptToken = regexp.MustCompile(`\w+:"[^"]*"|[\pL_][\pL\pN_]*|\d+(?:\.\d+)?|[-+*/<>=!:&|]+`)
	innerToken  = regexp.MustCompile(`[\pL_][\pL\pN_]*|\d+(?:\.\d+)?|[<>=]+`)
	// kin are words that may stand for each other.
	kin = [][]string{
		{"+", "-"}, {"*", "/"}, {"<", "<=", ">", ">=", "==", "!="}, {"&&", "||"}, {"+=", "-=", "*=", "="}, {"true", "false"}, {"min", "max"},
		{"Floor", "Ceil"}, {"AtMost", "Below"}, {"Valid", "Require"}, {"Caution", "Unchecked", "Assumes"}, {"Cedar", "Cypress"}, {"Width", "Depth"},
		{"b", "h"}, {"cm", "mm"}, {"cm2", "mm2"}, {"kN", "N"}, {"M", "Cm"}, {"MPa", "GPa"}, {"Count", "Ratio"}, {"en", "ja"},
	}
)

// edits returns the script with one token changed or removed, in every place, and with each name changed throughout.
func edits(script string) (edited []string) {
	for _, at := range slices.Concat(scriptToken.FindAllStringIndex(script, -1), innerToken.FindAllStringIndex(script, -1)) {
		old := script[at[0]:at[1]]
		others := []string{"", old + "1", old[:1] + " " + old[1:]}
		for _, family := range kin {
			if slices.Contains(family, old) {
				others = append(others, family...)
			}
		}
		for _, other := range others {
			edited = append(edited, script[:at[0]]+other+script[at[1]:])
		}
		edited = append(edited, regexp.MustCompile(`\b`+regexp.QuoteMeta(old)+`\b`).ReplaceAllLiteralString(script, old+"x"))
	}
	slices.Sort(edited)
	return slices.Compact(edited)
}

func changedLine(before, after string) string {
	lines := strings.Split(before, "\n")
	for line := range strings.SplitSeq(after, "\n") {
		if !slices.Contains(lines, line) {
			return line
		}
	}
	return ""
}

func TestAnEditThatChangesAnyOutputChangesTheDigest(t *testing.T) {
	t.Parallel()
	bundled, script := librarytest.Bundled(t), postScript()
	original := must(read(bundled, script))
	effective := 0
	for _, edited := range edits(script) {
		got, err := read(bundled, edited)
		if err != nil || got.chain == original.chain {
			continue
		}
		effective++
		if got.digest == original.digest {
			t.Errorf("the digest does not see this edit: %s", changedLine(script, edited))
		}
	}
	if effective < 400 {
		t.Errorf("only %d edits changed the chain", effective)
	}
	t.Logf("%d edits changed the chain", effective)
}

func TestLayoutDoesNotChangeTheDigest(t *testing.T) {
	bundled, script := librarytest.Bundled(t), postScript()
	want := must(read(bundled, script)).digest
	for name, edited := range map[string]string{
		"gofmt":          string(must(format.Source([]byte(script)))),
		"line ends":      strings.ReplaceAll(script, "\n", "\r\n"),
		"spaces":         strings.ReplaceAll(script, " * ", "*"),
		"a number":       strings.Replace(script, "0.7", "0.70 /* as printed */", 1),
		"wrapped prose":  strings.NewReplacer("the strength of", "the\n// strength of", "axis governs", "axis\n// governs").Replace(script),
		"a broken line":  strings.Replace(script, "{ return b * h }", "{\n\n\treturn b *\n\t\th\n}", 1),
		"a broken table": strings.Replace(script, "{0, 30, 200}", "{\n0, 30,\n200,\n}", 1),
		"another clause": script + "\nconst unused = 2.0\n\n//\tClause: eq. 9\nfunc Other(x unit.Ratio) unit.Ratio { return unused * x }\n",
	} {
		if got := must(read(bundled, edited)).digest; got != want {
			t.Errorf("%s changed the digest", name)
		}
	}
}

// Ledgers hold digests. If this fails, approvals of version 2 have lapsed, and the change needs a version 3.
func TestTheDigestIsAsReleased(t *testing.T) {
	const want = "bfdf745e90e8d7a7420125c3437e04ff92c40ba43fcd0d7819b174af5ce19a6e"
	if got := must(read(librarytest.Bundled(t), postScript())).digest; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
