package declare

import (
	"cmp"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/load"
)

// source reads the package comment. Rules that have none share that of their formulas.
func (x *Index) source(p *load.Package) *chain.Source {
	if source, ok := x.sources[p]; ok {
		return source
	}
	source := &chain.Source{Name: p.Source()}
	x.sources[p] = source
	if p.Provided {
		return source
	}
	for _, script := range p.Scripts {
		d := readDoc(p, script.Syntax.Doc, "Source", "Source-ja")
		source.Reference = strings.TrimSpace(source.Reference + "\n\n" + d.prose)
		source.Short.En = cmp.Or(source.Short.En, d.one(p, "Source"))
		source.Short.Ja = cmp.Or(source.Short.Ja, d.one(p, "Source-ja"))
	}
	for _, imported := range p.Imports {
		if source.Short == (lang.Text{}) && imported.Dir == load.Formulas+"/"+p.Source() {
			x.sources[p] = x.source(imported)
			return x.sources[p]
		}
	}
	if source.Reference == "" {
		p.Report(p.Scripts[0].Syntax.Name.Pos(), "write the full reference in a comment above `package`, in one file of the folder",
			"%s does not say what its source is", p.Dir)
	}
	source.Short.En = cmp.Or(source.Short.En, source.Name)
	return source
}
