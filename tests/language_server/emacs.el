;;; Does what a user would do in Emacs; test_editors.py reads the lines that it prints.  -*- lexical-binding: t -*-

(package-initialize)
(require 'hublint)
(setq hublint-program (getenv "TEST_PROGRAM")
      eglot-send-changes-idle-time 0
      make-backup-files nil)

(defun say (line)
  (princ (concat line "\n")))

(defun finding (code)
  (seq-find (lambda (diagnostic)
              (equal code (plist-get (alist-get 'eglot-lsp-diag (flymake-diagnostic-data diagnostic))
                                     :code)))
            (flymake-diagnostics)))

;; Batch mode has no command loop and is never idle, so this stands in for both.
(defun await (what condition)
  (let ((deadline (+ (float-time) 30)))
    (run-hooks 'post-command-hook)
    (dolist (timer timer-idle-list) (timer-event-handler timer))
    (flymake-start)
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Waited in vain for %s: %S" what (flymake-diagnostics)))
      (accept-process-output nil 0.01))))

;; The design has this note whenever it has been checked.
(defun await-no-error ()
  (await "no error" (lambda ()
                      (and (finding "reduced-capacity")
                           (seq-every-p (lambda (found)
                                          (eq (flymake-diagnostic-type found) 'eglot-note))
                                        (flymake-diagnostics))))))

(find-file "drive.hub.yaml")
(await-no-error)
(say "opened: no error")

(search-forward "40 mm")
(replace-match "60 mm")
(await "the finding" (lambda () (finding "shaft-bore")))
(let ((found (finding "shaft-bore")))
  (say (concat "edited: shaft-bore on " (buffer-substring (flymake-diagnostic-beg found)
                                                          (flymake-diagnostic-end found)))))

(let ((completing-read-function
       (lambda (_prompt _choices _predicate _match _initial _history default &rest _)
         (say (concat "applied: " default))
         default))
      (last-nonmenu-event t))
  (call-interactively #'eglot-code-actions))
(await-no-error)
(say "fixed: no error")
(save-buffer)
(eglot-shutdown (eglot-current-server))
