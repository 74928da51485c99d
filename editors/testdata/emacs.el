;;; Uses sorrel-mode and Eglot on a copy of the folder `home'.  -*- lexical-binding: t -*-

(require 'sorrel-mode)
(package-initialize)
(require 'eglot)
(require 'ert)

(defun face-of (text)
  "Return the face of the first TEXT in the buffer."
  (goto-char (point-min))
  (search-forward text)
  (get-text-property (match-beginning 0) 'face))

;; Each line is balanced code, followed by one comment.
(dolist (code '("map (\\(a, b) -> a) xs" "(a |-- b)" "(a --> b)" "(a --| b)" "(a <-- b)" "(a \\-- b)" "(a --\\ b)"
                "(xs \\\\[1])" "(\\[a] -> a)" "(\\\"(\" -> 1)" "(\\'(' -> 1)" "['\\\\', '\\'', '\"', '(']"
                "(\"\\\"(\", \"\\\\\", \"--\")" "(\"'\", x', y')" "({- ( |-- -} a)" "({--| ( --} a)" "({- {- ( -} -} a)"))
  (dolist (comment '("-- note (" "--- note \\" "--note (" "{- note ( -}"))
    (with-temp-buffer
      (insert "v = " code " " comment "\nw = (end)\n")
      (sorrel-mode)
      (font-lock-ensure)
      (ert-info ((buffer-string))
        (check-parens)
        (should (eq (face-of "note") 'font-lock-comment-face))
        (should (eq (face-of "end") nil))
        (goto-char (+ (point-min) (length "v = ") (length code)))
        (should-not (nth 8 (syntax-ppss)))))))

(find-file "~/loose/Sorts.srl")
(should (eq major-mode 'sorrel-mode))
(font-lock-ensure)
(should (eq (face-of "sort Small") 'font-lock-keyword-face))
(should (eq (face-of "sort xs") 'font-lock-function-name-face))
(should (eq (face-of "'\"'") 'font-lock-string-face))
(should (eq (face-of "missing") nil))
(should (eq (face-of "a comment") 'font-lock-comment-face))

(setq eglot-connect-timeout 60
      eglot-sync-connect t
      jsonrpc-default-request-timeout 60)
(apply #'eglot (eglot--guess-contact))
(with-timeout (60 (error "Waited in vain for a diagnostic"))
  (while (not (flymake-diagnostics))
    (accept-process-output nil 0.05)
    (flymake-start)))
(should (string-match-p "missing" (flymake-diagnostic-text (car (flymake-diagnostics)))))
(eglot-shutdown (eglot-current-server) nil 60)

;; A rename reaches an importer in another folder, in a project that has no version control.
(find-file "~/project/src/Deep/Name.srl")
(apply #'eglot (eglot--guess-contact))
(search-forward "name =")
(beginning-of-line)
(cl-letf (((symbol-function 'y-or-n-p) #'always))
  (eglot-rename "title"))
(let ((server (eglot-current-server)))
  (with-current-buffer (find-file-noselect "~/project/app/Main.hs")
    (should (string-search "print (title, answer)" (buffer-string))))
  (eglot-shutdown server nil 60))

(defun root-of (file header)
  "Return the folder that Eglot would serve for a new FILE that starts with HEADER."
  (make-directory (file-name-directory file) t)
  (with-current-buffer (find-file-noselect file)
    (insert header)
    (abbreviate-file-name (project-root (eglot--current-project)))))

(should (equal (root-of "~/project/test/Spec.srl" "") "~/project/"))
(should (equal (root-of "~/plain/A/B/C.srl" "module A.B.C where") "~/plain/"))
(should (equal (root-of "~/src/Scratch.srl" "") "~/src/"))
(make-directory "~/repository")
(should (eq 0 (call-process "git" nil nil nil "init" (expand-file-name "~/repository"))))
(should (equal (root-of "~/repository/a/b/C.srl" "") "~/repository/"))

(princ "all steps passed\n")
