package org.ombre.testing;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;

/** Lets a test bundle contribute to the extension registry for a while, as a third party's plug-in would. */
public final class ThirdParty {
    private ThirdParty() {}

    /** @param declarations the text of a {@code plugin.xml}, whose classes are in the test's bundle */
    public static void contribute(Class<?> test, String declarations) {
        RegistryFactory.getRegistry()
                .addContribution(
                        new ByteArrayInputStream(declarations.getBytes(StandardCharsets.UTF_8)),
                        ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(test)),
                        false,
                        null,
                        null,
                        token());
    }

    /** Removes all that the test's bundle has contributed. */
    public static void withdraw(Class<?> test) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        Arrays.stream(registry.getExtensions(FrameworkUtil.getBundle(test).getSymbolicName()))
                .forEach(extension -> registry.removeExtension(extension, token()));
    }

    /** The registry takes contributions at run time only from those who hold this. */
    private static Object token() {
        try {
            return RegistryFactory.getRegistry()
                    .getClass()
                    .getMethod("getTemporaryUserToken")
                    .invoke(RegistryFactory.getRegistry());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
