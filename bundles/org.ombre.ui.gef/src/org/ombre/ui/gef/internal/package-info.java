/** Gestures, ticks, colours and viewers that the workbench's GEF editors share. */
package org.ombre.ui.gef.internal;
