package scope

import (
	"fmt"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Fixity says how an operator groups with its neighbours.
type Fixity struct {
	Associativity syntax.Associativity
	Precedence    int8
	// Unknown marks an operator whose declaration is hidden. It conflicts with nothing.
	Unknown bool
}

const maxPrecedence = 9

var (
	defaultFixity = Fixity{Precedence: maxPrecedence}
	// An operator from an unknown module most often joins larger parts than arithmetic does.
	unknownFixity = Fixity{Precedence: -1, Unknown: true}
)

// String returns the fixity as it is declared, such as "infixl 6".
func (f Fixity) String() string {
	return fmt.Sprintf("%s %d", [...]string{"infixl", "infixr", "infix"}[f.Associativity], f.Precedence)
}

// declareFixities stores each declared fixity where find says, which is nil for an unknown name.
func declareFixities(decls []*Decl, find func(*syntax.Name) *Fixity) []report.Problem {
	var problems []report.Problem
	declared := map[*Fixity]syntax.Location{}
	for _, decl := range decls {
		node := decl.Node.(*syntax.Fixity)
		if node.Precedence < 0 || node.Precedence > maxPrecedence {
			problems = append(problems, report.BadPrecedence.At(decl.At()))
			continue
		}
		for _, name := range node.Names {
			at, fixity := decl.Source.At(name), find(name)
			if earlier, twice := declared[fixity]; twice {
				problems = append(problems, report.FixedTwice.Between(at, earlier, name.Text))
			} else if fixity == nil {
				problems = append(problems, report.LoneFixity.At(at, name.Text))
			} else {
				declared[fixity] = at
				*fixity = Fixity{Associativity: node.Associativity, Precedence: int8(node.Precedence)}
			}
		}
	}
	return problems
}

// FixityOf returns the fixity of an operator of the source.
func (s *Source) FixityOf(env Environment, operator *syntax.Name) Fixity {
	if local := s.Local(operator); local != nil {
		return local.Fixity
	}
	if entity, _ := env.Lookup(Values, operator); entity != nil {
		return entity.Fixity
	}
	return unknownFixity
}

// TypeFixity returns the fixity of an operator within a type.
func TypeFixity(env Environment, operator *syntax.Name) Fixity {
	if operator.Text == "~" {
		return Fixity{Associativity: syntax.NonAssociative, Precedence: 4}
	}
	if !operator.IsTypeConstructor() {
		return defaultFixity
	}
	if entity, _ := env.Lookup(Types, operator); entity != nil {
		return entity.Fixity
	}
	return unknownFixity
}
