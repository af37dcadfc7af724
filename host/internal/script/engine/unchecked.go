package engine

import (
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// CapacityOnlyText is what people read where no load was checked.
var CapacityOnlyText = lang.Say("capacity only")

// CapacityOnly reports whether the case is OK or RANGE with no load checked: none is given, or no check was made.
func (c *Case) CapacityOnly() bool { return c.capacityOnly && c.Status <= Range }

// Loaded reports whether any of the rule's loads is given.
func (c *Case) Loaded() bool { return c.loaded }

// Headline is the status as people read it. Programs get Status.
func (c *Case) Headline(code lang.Code) string {
	if c.CapacityOnly() {
		return c.Status.String() + " (" + CapacityOnlyText.In(code) + ")"
	}
	return c.Status.String()
}

// LeaveUnchecked notes a check that was meant and not made, for a reason that the script cannot know.
func (c *Case) LeaveUnchecked(reason lang.Text) {
	if c.Status != Error {
		c.Status = max(c.Status, Unchecked)
		c.omitted = append(c.omitted, reason)
	}
}

// RequireChecks makes a case that gives only capacities UNCHECKED.
func (c *Case) RequireChecks() {
	if c.CapacityOnly() {
		c.LeaveUnchecked(ChecksRequired(c.Chain))
	}
}

// ChecksRequired says what a case lacks when capacities alone will not do.
func ChecksRequired(c *chain.Chain) lang.Text {
	if len(c.Checks) == 0 {
		return lang.Say("checks are required, and this rule makes none: use one that does")
	}
	if c.GivesOnlyCapacities() {
		return lang.Say("checks are required, and this rule takes no load: use one that does")
	}
	return lang.Format("checks are required, and no load was checked: give %s", LoadNames(c))
}

// LoadNames lists a rule's loads, for a message that asks for one.
func LoadNames(c *chain.Chain) lang.Text {
	var english, japanese []string
	for _, load := range c.Loads() {
		english = append(english, load.Name)
		japanese = append(japanese, load.Label.In(lang.Japanese))
	}
	if len(english) == 0 {
		return lang.Say("what its checks need")
	}
	or := lang.Say(" or ")
	return lang.Text{En: strings.Join(english, or.En), Ja: strings.Join(japanese, or.Ja)}
}

// Omissions returns why checks were left unmade: what the script says, then what LeaveUnchecked was told.
func (c *Case) Omissions() (reasons []lang.Text) {
	for _, step := range c.UncheckedSteps() {
		reasons = append(reasons, step.Message)
	}
	return slices.Concat(reasons, c.omitted)
}

// UncheckedSteps returns the calls of rule.Unchecked that were reached, each message once.
func (c *Case) UncheckedSteps() []*chain.Step { return c.notes(chain.Unchecked, 0) }

// WhyUnchecked joins the omissions on one line.
func (c *Case) WhyUnchecked(code lang.Code) string {
	var texts []string
	for _, reason := range c.Omissions() {
		texts = append(texts, reason.In(code))
	}
	return strings.Join(texts, "; ")
}
