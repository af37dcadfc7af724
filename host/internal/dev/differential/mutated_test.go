package differential

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/internal/script/load"
)

var (
	scriptToken = regexp.MustCompile(`[\w.]+|[-+*/<>=!:&|]+`)
	strayTokens = strings.Fields("0 1 2 3 -1 0.0 true false := = += == && ! len(points) Terms out in opt points Pair{} Result{} return else")
)

// slip makes one slip of the pen in a function's body: a wrong token, or a line lost, doubled or moved.
func slip(g *generator, function string) string {
	head, body, _ := strings.Cut(function, "{\n")
	lines := strings.SplitAfter(body, "\n")
	i, j := g.IntN(len(lines)), g.IntN(len(lines))
	switch g.IntN(6) {
	case 0:
		lines[i] = ""
	case 1:
		lines[i] += lines[j]
	case 2:
		lines[i], lines[j] = lines[j], lines[i]
	default:
		at := pick(g, scriptToken.FindAllStringIndex(body, -1)...)
		lines = []string{body[:at[0]], pick(g, pick(g, strayTokens...), pick(g, scriptToken.FindAllString(body, -1)...)), body[at[1]:]}
	}
	return head + "{\n" + strings.Join(lines, "")
}

// The generator writes only what it knows to be in the language. Slips reach the language's edge:
// whatever kugi still accepts must compile, and agree.
func TestScriptsWithSlipsAreRefusedOrAgreeWithTheCompiler(t *testing.T) {
	t.Parallel()
	const file = "formulas/slipped/scripts.go"
	preamble := strings.Replace(readFile(t, "testdata/preamble.go.txt"), "PACKAGE", "slipped", 1)
	bundled, all := librarytest.Bundled(t), preamble
	var cases []*engine.Case
	for n := range *packages * scriptsPerPackage {
		g := &generator{Rand: rand.New(rand.NewPCG(*seed, uint64(n))), used: map[string]bool{}}
		name := fmt.Sprintf("F%d", n)
		function := slip(g, g.function(name))
		l := bundled.Only([]load.File{{Path: file, Data: []byte(preamble + "\n" + function), Origin: chain.User}})
		if _, err := l.Find("slipped." + name); err == nil {
			all += "\n" + function
			cases = append(cases, randomCases(t, g, librarytest.Program(t, l, "slipped."+name))...)
		} else if text := err.Error(); strings.Contains(text, "kugi cannot read") || strings.Contains(text, "no fault says why") {
			t.Fatalf("%v\n%s", err, function)
		}
	}
	agree(t, map[string]string{file: all}, slices.DeleteFunc(cases, endedNotFinite))
}

// endedNotFinite tells a case that Go would carry on with an infinity or NaN.
func endedNotFinite(c *engine.Case) bool { return strings.Contains(c.Reason(0), ": check the inputs") }
