package build

import (
	"go/ast"
	"go/types"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
)

// checkSite is one Check field of one variable in one call.
type checkSite struct {
	call     *chain.Call
	variable types.Object
	path     string
}

func (b *builder) strayCheck(at ast.Node) value {
	return b.fail(at, "declare a field of type rule.Check in the result, and write out.Name = rule.AtMost(value, limit) on a line of its own",
		"a check must be assigned to a field of the result")
}

// setCheck records a comparison. No path may assign a field twice, as one verdict would hide the other.
func (b *builder) setCheck(old, v value, member *declare.Member, site checkSite, s *ast.AssignStmt) value {
	made, ok := v.(comparison)
	switch {
	case isSpoilt(v) || isSpoilt(old):
		return spoilt{}
	case !ok:
		return b.strayCheck(s.Rhs[0])
	case b.frame.loops > 0 || b.frame.isLiteral:
		return b.fail(s, "find the worst value first, and check it once", "a check cannot be made inside a loop or a function literal")
	case !isUnset(old):
		return b.fail(s, "give each check a field of its own, or put the two in an if and its else", "%s may already have been checked", b.quote(s.Lhs[0]))
	}
	check := b.checks[site]
	if check == nil {
		check = &chain.Check{Field: member.Input.Field}
		b.checks[site] = check
		b.chain.Checks = append(b.chain.Checks, check)
	}
	step := b.emit(chain.Verdict, made.expr, s)
	step.Name = member.Input.Name
	step.GoName = member.Input.GoName
	step.Label = member.Input.Label
	if r := b.index.Remark(b.frame.pkg, s.End()); r.Ref != "" {
		step.Ref = r.Ref
	}
	check.Verdicts = append(check.Verdicts, step)
	return checked{check}
}
