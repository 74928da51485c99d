package server_test

import (
	"testing"

	"sorrel/internal/client"
	"sorrel/internal/testing/synth"
)

func TestAnEditAmongManyLocalsInfersOne(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", synth.Locals(1000))
	before := s.settle()
	s.replace(b, "g500 y + 1", "g500 y + 2")
	if got, want := s.settle().Since(before), (client.Stats{DeclarationsParsed: 1, GroupsInferred: 1, LocalGroupsInferred: 1}); got != want {
		t.Errorf("the edit cost %+v, want %+v", got, want)
	}
}
