package server

// This file reads parameters of which a part is malformed.

import (
	"encoding/json"

	"go.lsp.dev/protocol"
)

// decodeLeniently is decode, but leaves out the members and elements that are malformed, and returns their paths.
func decodeLeniently[P any](raw []byte) (params *P, dropped []string, err error) {
	var prune func(path string, part any, within func(any) any) (any, bool)
	decodes := func(whole any) bool {
		encoded, err := json.Marshal(whole)
		return err == nil && protocol.Unmarshal(encoded, new(P)) == nil
	}
	// within puts a part where it belongs, with nothing beside it.
	prune = func(path string, part any, within func(any) any) (any, bool) {
		if decodes(within(part)) {
			return part, true
		}
		switch part := part.(type) {
		case map[string]any:
			if !decodes(within(map[string]any{})) {
				break
			}
			kept := map[string]any{}
			for name, member := range part {
				if member, ok := prune(path+"/"+name, member, func(m any) any { return within(map[string]any{name: m}) }); ok {
					kept[name] = member
				}
			}
			return kept, true
		case []any:
			if !decodes(within([]any{})) {
				break
			}
			kept := []any{}
			for _, element := range part {
				if element, ok := prune(path, element, func(e any) any { return within([]any{e}) }); ok {
					kept = append(kept, element)
				}
			}
			return kept, true
		}
		dropped = append(dropped, path)
		return nil, false
	}

	params, err = decode[P](raw)
	var whole map[string]any
	if err == nil || json.Unmarshal(raw, &whole) != nil {
		return params, nil, err
	}
	kept, _ := prune("", whole, func(w any) any { return w })
	if raw, err = json.Marshal(kept); err != nil {
		return nil, nil, err
	}
	params, err = decode[P](raw)
	return params, dropped, err
}
