package syntax

// This file has the declarations of pattern synonyms.

type (
	// A PatternSynonym is `pattern P x y = p`, `pattern x :+ y <- p` or `pattern P {x, y} <- p where clauses`.
	PatternSynonym struct {
		Span
		Name          *Name
		Parameters    []*Name
		Infix, Record bool
		Bidirectional bool // it is written with `=`
		Pattern       Pattern
		Builder       *Block // or nil; its Clauses are named like the synonym
	}

	// A PatternSignature is `pattern P, Q :: required => provided => T`. The provided
	// context, if there is one, is that of a QualifiedType which is Type.Type.
	PatternSignature struct {
		Span
		Names []*Name
		Type  *QualifiedType
	}

	// A Complete is the pragma `{-# COMPLETE P, Q :: T #-}`.
	Complete struct {
		Span
		Constructors []*Name
		Type         *Name // or nil
	}
)

func (*PatternSynonym) decl()   {}
func (*PatternSignature) decl() {}
func (*Complete) decl()         {}
