package dev.stemma.api;

/** An audit broke off after it had begun to look at files. Damage that it had found must still be told. */
public final class AuditException extends StemmaException {
    private final AuditReport report;

    public AuditException(AuditReport report, Throwable cause) {
        super(String.valueOf(cause.getMessage()), cause);
        this.report = report;
    }

    /** What it had found until then. */
    public AuditReport report() {
        return report;
    }
}
