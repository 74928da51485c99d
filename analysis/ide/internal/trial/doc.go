// Package trial makes edits on a copy of a document, and judges whether they do what they claim.
package trial
