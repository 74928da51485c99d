;;; Uses sorrel-mode and Eglot on the files in the current folder.  -*- lexical-binding: t -*-

(require 'sorrel-mode)
(package-initialize)
(require 'eglot)
(require 'ert)

(defun face-of (text)
  "Return the face of the first TEXT in the buffer."
  (goto-char (point-min))
  (search-forward text)
  (get-text-property (match-beginning 0) 'face))

(find-file "Sorts.srl")
(should (eq major-mode 'sorrel-mode))
(font-lock-ensure)
(should (eq (face-of "sort Small") 'font-lock-keyword-face))
(should (eq (face-of "sort xs") 'font-lock-function-name-face))
(should (eq (face-of "'\"'") 'font-lock-string-face))
(should (eq (face-of "missing") nil))
(should (eq (face-of "a comment") 'font-lock-comment-face))

(setq eglot-connect-timeout 60)
(apply #'eglot (eglot--guess-contact))
(with-timeout (60 (error "Waited in vain for a diagnostic"))
  (while (not (flymake-diagnostics))
    (accept-process-output nil 0.05)
    (flymake-start)))
(should (string-match-p "missing" (flymake-diagnostic-text (car (flymake-diagnostics)))))
(eglot-shutdown (eglot-current-server) nil 60)
(princ "all steps passed\n")
