/** Generates the Java code of an Ecore metamodel in a plain JVM. */
package org.tautline.codegen;
