/** Not API: what the facade and the built-ins agree on. It may change in any release. */
package dev.rotakit.internal;
