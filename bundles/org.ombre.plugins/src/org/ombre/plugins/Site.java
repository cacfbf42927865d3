package org.ombre.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.FileErrors;

/** A p2 site that is known only while it is open. No other site is contacted. */
final class Site implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 30_000;

    private final IProvisioningAgent agent;
    private final String source;
    private final Work work;
    private @Nullable Path download;
    private final URI location;

    Site(IProvisioningAgent agent, String source, Work work) {
        this.agent = agent;
        this.source = source;
        this.work = work;
        try {
            location = locate();
        } catch (IOException | IllegalArgumentException e) {
            deleteDownload();
            throw new InputException(
                    source + ": cannot be read as a plug-in site: "
                            + (e instanceof java.io.FileNotFoundException ? "not found" : e.getMessage()),
                    e);
        }
    }

    IQueryable<IInstallableUnit> units() {
        try {
            return agent.getService(IMetadataRepositoryManager.class).loadRepository(location, monitor(work));
        } catch (ProvisionException e) {
            throw new InputException(
                    source + ": is not a plug-in site, or cannot be reached: " + explain(e.getStatus()), e);
        }
    }

    ProvisioningContext context() {
        if (location.getRawAuthority() != null) {
            // The workbench asks whether to trust a host. Here the user has named it, and there is no one to ask.
            System.setProperty("p2.trustedAuthorities", location.getScheme() + "://" + location.getRawAuthority());
        }
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(location);
        context.setArtifactRepositories(location);
        return context;
    }

    @Override
    public void close() {
        agent.getService(IMetadataRepositoryManager.class).removeRepository(location);
        agent.getService(IArtifactRepositoryManager.class).removeRepository(location);
        deleteDownload();
    }

    /** Passes on cancelling, and nothing of p2's many stages. */
    static IProgressMonitor monitor(Work work) {
        return new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                work.checkCancelled();
                return false;
            }
        };
    }

    /** The leaves of p2's tree of messages, which hold the causes. */
    static String explain(IStatus status) {
        if (status.getChildren().length == 0) {
            return status.getMessage();
        }
        return Arrays.stream(status.getChildren())
                .filter(child -> child.matches(IStatus.ERROR | IStatus.CANCEL))
                .map(Site::explain)
                .distinct()
                .limit(3)
                .collect(Collectors.joining("; "));
    }

    private URI locate() throws IOException {
        if (source.matches("(?i)http://(?!(localhost|127\\.0\\.0\\.1|\\[::1])[:/]).*")) {
            work.warn(source + " is not encrypted, so anyone on the way could change what is installed; prefer https");
        }
        if (source.matches("(?i)https?://.*\\.zip")) {
            Path file = Files.createTempFile("ombre-site", ".zip");
            download = file;
            URLConnection connection = URI.create(source).toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            try (InputStream in = connection.getInputStream()) {
                Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            }
            return inArchive(file);
        }
        if (source.matches("(?i)(https?://|jar:).*")) {
            return URI.create(source);
        }
        Path path = (source.startsWith("file:") ? Path.of(URI.create(source)) : Path.of(source))
                .toAbsolutePath()
                .normalize();
        if (Files.isDirectory(path)) {
            return path.toUri();
        }
        FileErrors.requireContent(path);
        return inArchive(path);
    }

    /** Zipping a site's folder puts it one level down, so the site is looked for. */
    private static URI inArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String index = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("(.*/)?(compositeC|c)ontent\\.(jar|xml|xml\\.xz)"))
                    .min(Comparator.comparingInt(String::length))
                    .orElseThrow(() -> new IOException("the archive has no content.jar or content.xml"));
            return URI.create("jar:" + file.toFile().toURI() + "!/"
                    + index.substring(0, index.lastIndexOf('/') + 1).replace(" ", "%20"));
        }
    }

    private void deleteDownload() {
        Path file = download;
        if (file != null) {
            file.toFile().delete();
        }
    }
}
