package host

import "github.com/kugi/kugi/host/internal/script/chain"

// Names returns the names of the rules and of the clauses whose scripts have no faults.
func (l *Library) Names() (rules, clauses []string) {
	chains, _ := l.scripts.All()
	for _, c := range chains {
		if c.Clause.IsRule {
			rules = append(rules, c.Name())
		} else {
			clauses = append(clauses, c.Name())
		}
	}
	return rules, clauses
}

// Input is a value that a rule or clause takes.
type Input struct {
	Name string
	// Choices are the words that it may be, unless it is a number.
	Choices []string
}

// Inputs returns what a rule or clause takes, in order.
func (l *Library) Inputs(name string) ([]Input, error) {
	c, err := l.scripts.Find(name)
	if err != nil {
		return nil, err
	}
	inputs := make([]Input, len(c.Inputs))
	for i, input := range c.Inputs {
		inputs[i].Name = input.Name
		switch input.Type.Kind {
		case chain.Choice:
			inputs[i].Choices = input.Type.Options.Values()
		case chain.Bool:
			inputs[i].Choices = []string{"true", "false"}
		}
	}
	return inputs, nil
}
