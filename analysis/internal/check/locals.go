package check

// This file keeps the results of a job's local groups from one version of its text to the next.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
)

// localUnits has the results of local groups, by their texts.
type localUnits map[string]*localUnit

type localUnit struct {
	inputs []infer.Input
	reads  reads
	result *infer.LocalResult
}

// A localMemo is the infer.Memo of one job. What it reads, the job reads too.
type localMemo struct {
	env            infer.Environment
	previous, next localUnits
	recorder       *recorder
	inferred       int
}

func (m *localMemo) Recall(text string, inputs []infer.Input, work func(infer.Environment) *infer.LocalResult) *infer.LocalResult {
	u := m.previous[text]
	if u == nil || !slices.EqualFunc(u.inputs, inputs, infer.Input.Equal) || !u.reads.hold(m.env, nil) {
		if m.inferred++; m.recorder == nil {
			m.recorder = newRecorder(m.env)
		}
		u = &localUnit{inputs: inputs, result: work(m.recorder), reads: m.recorder.take()}
		u.detach()
	}
	if m.next == nil {
		m.next = make(localUnits, len(m.previous))
	}
	m.next[text] = u
	return u.result
}

// detach copies the names in a unit, each of which would keep a whole version of the declaration alive.
func (u *localUnit) detach() {
	for i := range u.inputs {
		u.inputs[i].Name = strings.Clone(u.inputs[i].Name)
	}
	for i, read := range u.reads.names {
		name := *read.name
		name.Qualifier, name.Text = strings.Clone(name.Qualifier), strings.Clone(name.Text)
		if u.reads.names[i].name = &name; read.meaning == nil && read.entity != nil && read.entity.Decl != nil {
			copied := *read.entity
			copied.Decl, copied.Binder, copied.Node, copied.Binding = nil, nil, nil, nil
			u.reads.names[i].entity = &copied
		}
	}
}
