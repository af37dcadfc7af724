// Package report writes one self-contained HTML file: a workbook's cases as hand calculations, or a library's rule book.
//
// The Go files turn cases and clauses into plain values, with formulas already typeset as MathML. The
// templates in page/ only lay those out. The style and the script are embedded, and the page loads nothing.
//
// A report may have tens of thousands of cases. Each has a row in the summary, but only the first
// hundred calculations stand in the page. The rest are packed (pack.go), and the script opens one on a click.
package report

import (
	"context"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"path/filepath"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/version"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/atomicfile"
	"github.com/kugi/kugi/host/internal/script/chain"
)

var (
	//go:embed page/*.html
	templates embed.FS
	//go:embed page/report.css
	style string
	//go:embed page/report.js
	script string
)

// writer has the templates, set up for one reader.
type writer struct {
	view.Options
	templates     *template.Template
	requireChecks bool
}

func newWriter(o view.Options) (writer, error) {
	o.Notation = view.Plain
	// The policy lets the page run its own script, and load nothing.
	code := strings.ReplaceAll(script, "\r\n", "\n")
	sum := sha256.Sum256([]byte(code))
	t, err := template.New("").Funcs(template.FuncMap{
		"T":        o.T,
		"in":       func(text lang.Text) string { return text.In(o.Lang) },
		"cite":     func(c *chain.Clause) string { return c.Cite(o.Lang) },
		"standing": func(e review.Entry) string { return e.Status(o) },
		"short":    review.Short,
		"anchor":   anchor,
		"language": o.Lang.String,
		"version":  version.String,
		"style":    func() template.CSS { return template.CSS(style) },
		"script":   func() template.JS { return template.JS(code) },
		"policy": func() string {
			return "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
		},
	}).ParseFS(templates, "page/*.html")
	return writer{Options: o, templates: t}, err
}

// anchor is the id of a clause's entry.
func anchor(name string) string { return "clause-" + strings.ReplaceAll(name, "/", "--") }

func checkOutput(path string) error {
	if extension := strings.ToLower(filepath.Ext(path)); extension != ".html" && extension != ".htm" {
		return lang.Errorf("%s is not the name of a web page: give the output a name that ends in .html", path)
	}
	return atomicfile.Check(path)
}

func write[T any](ctx context.Context, w writer, path, name string, data T) error {
	return atomicfile.Write(ctx, path, func(to io.Writer) error { return w.templates.ExecuteTemplate(to, name, data) })
}
