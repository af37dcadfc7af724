package author

import (
	"bytes"
	"cmp"
	"context"
	"embed"
	"fmt"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/load"
)

//go:embed scaffold
var scaffold embed.FS

var newName = regexp.MustCompile(`^([a-z][a-z0-9]*)/([a-z][a-z0-9]*(?:-[a-z0-9]+)*)$`)

// taken are the names that a scaffold imports or declares, or that Go reads as something else.
var taken = strings.Fields("main init math unit rule solver plausible in out internal vendor testdata float64 string bool min max")

// New writes a clause, a rule and a worked example that pass as they stand, in the library's folder or the current one.
func New(ctx context.Context, l *library.Library, name string) (view.Written, error) {
	match := newName.FindStringSubmatch(name)
	if match == nil || token.IsKeyword(match[1]) || slices.Contains(taken, match[1]) {
		return view.Written{}, fmt.Errorf("%q cannot name a rule: write SOURCE/NAME in lower case, as in acme2026/bearing-check, with a source that is no word of Go's", name)
	}
	source, function := match[1], ""
	for word := range strings.SplitSeq(match[2], "-") {
		function += strings.ToUpper(word[:1]) + word[1:]
	}
	if stem := declare.Kebab(function); stem != match[2] {
		return view.Written{}, fmt.Errorf("%q cannot be told from the name of its function, %s: write %s/%s", name, function, source, stem)
	}
	dir := cmp.Or(l.Dir, ".")
	tree := l.Tree
	tree.User = os.DirFS(dir)
	parts := [][2]string{{"formulas/" + name + ".go", "clause"}, {"rules/" + name + ".go", "rule"}, {"rules/" + name + ".toml", "examples"}}
	if scripts, _ := tree.List(load.Formulas+"/"+source, ".go"); len(scripts) == 0 { // A folder that cannot be read cannot be written either.
		parts = append(parts, [2]string{"formulas/" + source + "/doc.go", "source"})
	}
	var files []load.File
	for _, part := range parts {
		if _, err := tree.Read(part[0]); err == nil || slices.ContainsFunc(files, func(f load.File) bool { return f.Path == part[0] }) {
			return view.Written{}, fmt.Errorf("%s exists already, here or among the bundled scripts: choose another name", filepath.Join(dir, part[0]))
		}
		var text bytes.Buffer
		err := template.Must(template.ParseFS(scaffold, "scaffold/"+part[1]+".txt")).Execute(&text,
			struct{ Module, Source, Name, Function string }{load.Module, source, match[2], function})
		if err != nil {
			return view.Written{}, err
		}
		files = append(files, load.File{Path: part[0], Data: text.Bytes()})
	}
	written, err := writeFiles(ctx, l, dir, files)
	command := "kugi test " + name + " --rules " + dir
	return view.Written{Files: written, Next: lang.Text{En: "Edit them, and run: " + command, Ja: "編集後に実行してください: " + command}}, err
}
