package org.ombre.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.IQuery;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Changes the running product through p2, as Help > Install New Software does. A change holds from the next start. */
public final class Plugins implements AutoCloseable {
    private static final String GROUP = ".feature.group";

    private final IProvisioningAgent agent;
    private final IProfile profile;

    /** @throws InputException if this is not an assembled product */
    public Plugins() {
        BundleContext context = Platform.getBundle(Platform.PI_RUNTIME).getBundleContext();
        try {
            FrameworkUtil.getBundle(IProvisioningAgent.class).start(org.osgi.framework.Bundle.START_TRANSIENT);
            agent = context.getService(context.getServiceReference(IProvisioningAgentProvider.class))
                    .createAgent(null);
        } catch (ProvisionException | org.osgi.framework.BundleException e) {
            throw new InputException("plug-ins cannot be managed: " + e.getMessage(), e);
        }
        IProfile self = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
        if (self == null) {
            throw new InputException("plug-ins can be managed only in an assembled product");
        }
        profile = self;
    }

    /** By id. What came with Ombre is left out. */
    public List<Plugin> installed() {
        return roots().map(Plugins::describe).toList();
    }

    /**
     * Installs a site's features, or its bundles if it has none. One that is there in another version is replaced.
     *
     * @param source a folder, a zip archive or a URL of a p2 site
     * @param ids which ones; if empty, all
     * @return what was installed; nothing if all were there already
     */
    public List<Plugin> install(String source, List<String> ids, Work work) {
        try (Site site = new Site(agent, source, work)) {
            List<IInstallableUnit> wanted = choose(site.units(), ids, source).stream()
                    .filter(unit ->
                            profile.query(QueryUtil.createIUQuery(unit), null).isEmpty())
                    .toList();
            if (!wanted.isEmpty()) {
                InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), wanted);
                operation.setProvisioningContext(site.context());
                perform(operation, source + ": cannot be installed", work);
            }
            return wanted.stream().map(Plugins::describe).toList();
        }
    }

    /** @throws InputException if nothing of that id is installed */
    public Plugin remove(String id, Work work) {
        IInstallableUnit unit = roots().filter(root -> isNamed(root, id))
                .findFirst()
                .orElseThrow(() -> new InputException("no plug-in '" + id + "' is installed; see 'ombre plugin list'"));
        perform(
                new UninstallOperation(new ProvisioningSession(agent), List.of(unit)),
                id + ": cannot be removed",
                work);
        return describe(unit);
    }

    @Override
    public void close() {
        agent.stop();
    }

    private Stream<IInstallableUnit> roots() {
        return query(profile, new UserVisibleRootQuery()).filter(unit -> !QueryUtil.isProduct(unit));
    }

    private List<IInstallableUnit> choose(IQueryable<IInstallableUnit> site, List<String> ids, String source) {
        Set<String> own = roots().map(IInstallableUnit::getId).collect(Collectors.toSet());
        // A site may carry copies of what it depends on; those are installed only as needed.
        List<IInstallableUnit> offered = query(site, QueryUtil.createLatestIUQuery())
                .filter(unit -> QueryUtil.isGroup(unit) ? !QueryUtil.isProduct(unit) : isBundle(unit))
                .filter(unit -> own.contains(unit.getId())
                        || profile.query(QueryUtil.createIUQuery(unit.getId()), null)
                                .isEmpty())
                .toList();
        if (!ids.isEmpty()) {
            return ids.stream()
                    .map(id -> offered.stream()
                            .filter(unit -> isNamed(unit, id))
                            .max(Comparator.comparing(QueryUtil::isGroup))
                            .orElseThrow(() -> new InputException(source + ": offers no plug-in '" + id + "'")))
                    .toList();
        }
        if (offered.isEmpty()) {
            throw new InputException(source + ": offers nothing that Ombre does not have");
        }
        boolean hasFeatures = offered.stream().anyMatch(QueryUtil::isGroup);
        return offered.stream()
                .filter(unit -> QueryUtil.isGroup(unit) == hasFeatures)
                .toList();
    }

    private static void perform(ProfileChangeOperation operation, String failure, Work work) {
        work.begin("Changing the installation", 1);
        IStatus status = operation.resolveModal(Site.monitor(work));
        if (!status.matches(IStatus.ERROR | IStatus.CANCEL) && operation.getProvisioningJob(null) != null) {
            status = operation.getProvisioningJob(null).runModal(Site.monitor(work));
        }
        work.checkCancelled();
        if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw new InputException(failure + ": " + Site.explain(status));
        }
    }

    private static boolean isBundle(IInstallableUnit unit) {
        return unit.getProvidedCapabilities().stream()
                .anyMatch(capability -> capability.getNamespace().equals("osgi.bundle"));
    }

    private static boolean isNamed(IInstallableUnit unit, String id) {
        return unit.getId().equals(id) || unit.getId().equals(id + GROUP);
    }

    private static Stream<IInstallableUnit> query(IQueryable<IInstallableUnit> source, IQuery<IInstallableUnit> query) {
        return source.query(query, null).toUnmodifiableSet().stream()
                .sorted(Comparator.comparing(IInstallableUnit::getId));
    }

    private static Plugin describe(IInstallableUnit unit) {
        String id = unit.getId().endsWith(GROUP)
                ? unit.getId().substring(0, unit.getId().length() - GROUP.length())
                : unit.getId();
        return new Plugin(
                id,
                unit.getVersion().toString(),
                Objects.requireNonNullElse(unit.getProperty(IInstallableUnit.PROP_NAME, null), id));
    }
}
