package build

import (
	"go/ast"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
)

// heldValue is a value that a limit holds to the range of a kind.
type heldValue struct {
	step *chain.Step
	kind *chain.Plausible
}

// holdArguments adds a limit for each argument, or field of one, whose type declares plausible values.
func (b *builder) holdArguments(f *declare.Function, args []value) {
	for i, param := range f.Signature.Params {
		b.hold(args[i], param.Shape, variableNaming(param.Object).field, f.Decl.Name)
	}
}

func (b *builder) hold(v value, shape *declare.Shape, field chain.Field, at ast.Node) {
	switch v := v.(type) {
	case *group:
		b.spend(len(v.items) / 8)
		for i, member := range v.shape.Members {
			b.hold(v.items[i], member.Shape, member.Input.Field, at)
		}
	case scalar:
		b.holdToKind(v.expr, truth(true), shape.Plausible, field, at)
	case optional:
		if v.expr != nil && shape.Plausible != nil {
			b.holdToKind(v.expr, b.given(v), shape.Plausible, field, at)
		}
	}
}

// holdToKind adds the limit, unless every case that gets here has met it.
func (b *builder) holdToKind(e, given *chain.Expr, kind *chain.Plausible, field chain.Field, at ast.Node) {
	if kind == nil {
		return
	}
	if e.Const && kind.Holds(e.Value) {
		return
	}
	held := heldValue{step: e.Step, kind: kind}
	isMet := func(limit *chain.Step) bool { return encloses(limit.When, b.guard) }
	if e.Step != nil && slices.ContainsFunc(b.held[held], isMet) {
		return
	}
	if e.Step != nil && e.Step.Role == chain.Given {
		field = e.Step.Field // The user knows it by the name of the input.
	}
	inRange := between(e, kind.Least, kind.Most)
	if !given.Const {
		inRange = operation(chain.OpOr, boolType, operation(chain.OpNot, boolType, given), inRange)
	}
	limit := b.emit(chain.Limit, inRange, at)
	limit.Message = implausible(field, kind)
	limit.Ref = chain.PlausibleRef
	b.held[held] = append(b.held[held], limit)
}

func implausible(field chain.Field, kind *chain.Plausible) lang.Text {
	message := lang.Text{
		En: field.Name + " is outside " + kind.LeastText + " to " + kind.MostText + ", the range of " + kind.Title.En + ": check the value and its unit",
		Ja: field.Label.In(lang.Japanese) + "（" + field.Name + "）が" + kind.Title.In(lang.Japanese) + "の範囲（" + kind.LeastText + "〜" + kind.MostText + "）を外れています。値と単位を確認してください",
	}
	if kind.Slip.En != "" {
		message.En += " (" + kind.Slip.En + ")"
		message.Ja += "（" + kind.Slip.In(lang.Japanese) + "）"
	}
	return message
}
