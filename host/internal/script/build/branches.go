package build

import (
	"go/ast"
	"slices"

	"github.com/kugi/kugi/host/internal/script/chain"
)

// armsReturn tells an if or a switch that has no else or default, and whose arms all return.
func armsReturn(statement ast.Stmt) bool {
	endsInReturn := func(list []ast.Stmt) bool {
		if len(list) == 0 {
			return false
		}
		_, ok := list[len(list)-1].(*ast.ReturnStmt)
		return ok
	}
	switch s := statement.(type) {
	case *ast.IfStmt:
		next, chained := s.Else.(*ast.IfStmt)
		return endsInReturn(s.Body.List) && (s.Else == nil || chained && armsReturn(next))
	case *ast.SwitchStmt:
		return !slices.ContainsFunc(s.Body.List, func(c ast.Stmt) bool {
			clause := c.(*ast.CaseClause)
			return clause.List == nil || !endsInReturn(clause.Body)
		})
	}
	return false
}

// branching builds an if or a switch. otherwise is built where no arm is taken.
func (b *builder) branching(statement ast.Stmt, otherwise func()) {
	b.scoped(func() {
		if s, ok := statement.(*ast.IfStmt); ok {
			b.ifStatement(s, otherwise)
		} else {
			b.switchStatement(statement.(*ast.SwitchStmt), otherwise)
		}
	})
}

// arm notes a branch for coverage, and builds it.
func (b *builder) arm(name string, at ast.Node, build func()) func() {
	return func() {
		f := b.frame
		b.chain.Branches = append(b.chain.Branches, chain.Branch{Pos: f.pkg.Pos(at.Pos()), Arm: name, Clause: f.call.Clause, When: b.guard})
		build()
	}
}

func (b *builder) ifStatement(s *ast.IfStmt, otherwise func()) {
	b.statement(s.Init)
	switch next := s.Else.(type) {
	case nil:
		otherwise = b.arm("else", s, otherwise)
	case *ast.BlockStmt:
		otherwise = b.arm("else", next, func() { b.block(next.List) })
	default:
		last := otherwise
		otherwise = func() { b.branching(next, last) }
	}
	b.fork(b.test(s.Cond), s.Cond, b.arm("if", s, func() { b.block(s.Body.List) }), otherwise)
}

func (b *builder) switchStatement(s *ast.SwitchStmt, otherwise func()) {
	b.statement(s.Init)
	var tag value
	if s.Tag != nil {
		tag = b.settle(b.expr(s.Tag), wordNaming("selector", "選択"), s.Tag)
	}
	var cases []*ast.CaseClause
	caseArm := func(c *ast.CaseClause) func() { return b.arm("case", c, func() { b.block(c.Body) }) }
	otherwise, hasDefault := b.arm("else", s, otherwise), false
	for _, statement := range s.Body.List {
		if c := statement.(*ast.CaseClause); c.List == nil {
			otherwise, hasDefault = caseArm(c), true
		} else {
			cases = append(cases, c)
		}
	}
	if b.coversChoice(s, tag, cases, hasDefault) {
		last := len(cases) - 1
		cases, otherwise = cases[:last], caseArm(cases[last])
	}
	var from func(i int)
	from = func(i int) {
		if i == len(cases) {
			otherwise()
			return
		}
		b.fork(b.matches(tag, cases[i]), cases[i], caseArm(cases[i]), func() { from(i + 1) })
	}
	from(0)
}

// coversChoice reports whether a switch names every value of a choice. One that neither does
// that nor has a default is a fault.
func (b *builder) coversChoice(s *ast.SwitchStmt, tag value, cases []*ast.CaseClause, hasDefault bool) bool {
	choice, ok := tag.(scalar)
	if !ok || choice.expr.Type.Kind != chain.Choice {
		return false
	}
	named := map[int]bool{}
	for _, c := range cases {
		for _, e := range c.List {
			if b.info().Types[e].Value == nil {
				b.fail(e, "use the choice's constants, or an if", "a case of a choice must be a constant")
			} else if option := b.ofKind(b.expr(e), chain.Choice, e); option != nil {
				named[int(option.Value)] = true
			}
		}
	}
	missing := unhandled(choice.expr.Type.Options, func(i int) bool { return named[i] })
	if missing != "" && !hasDefault {
		b.fail(s, "add a case for each, even an empty one", "choice not handled: the switch has no case for %s", missing)
	}
	return missing == ""
}

// matches is the condition of a case.
func (b *builder) matches(tag value, c *ast.CaseClause) *chain.Expr {
	either := truth(false)
	for _, e := range c.List {
		count := len(b.chain.Steps)
		v := b.expr(e)
		if tag != nil {
			v = b.apply(chain.OpEq, tag, v, e)
		}
		if len(b.chain.Steps) > count && e != c.List[0] {
			b.fail(e, "join the conditions with ||, or compute the value before the switch", "only the first value of a case may call a clause")
		}
		switch cond := b.orUnknown(b.ofKind(v, chain.Bool, e)); {
		case either.Const && either.Value == 0, !either.Const && cond.Const && cond.Value != 0:
			either = cond
		case !either.Const && !cond.Const:
			either = operation(chain.OpOr, boolType, either, cond)
		}
	}
	return either
}
