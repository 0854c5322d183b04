/** The programs that a sweep submits to Spark. They are built against Spark alone, and find Tautline by name. */
package org.tautline.spark;
