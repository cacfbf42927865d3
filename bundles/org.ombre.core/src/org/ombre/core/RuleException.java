package org.ombre.core;

import java.util.List;
import java.util.stream.Collectors;

/** A valid design that the machine cannot make. The command line exits with 1. */
public class RuleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public RuleException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
