package host

import "github.com/kugi/kugi/host/internal/present/catalog"

// List names the rules and clauses of the given sources, or of all.
func (l *Library) List(sources ...string) (Findings, error) {
	register, err := l.register(sources, false)
	return found(catalog.List{Register: register}, err)
}

// Show describes a rule or clause: inputs, formulas, limits, errata and review status.
func (l *Library) Show(name string) (Findings, error) {
	c, err := l.scripts.Find(name)
	if err != nil {
		return Findings{}, err
	}
	desk, err := l.desk()
	if err != nil {
		return Findings{}, err
	}
	return Findings{catalog.Description{Chain: c, Register: desk.Register(c.Clauses())}}, nil
}
