/** OR-Library's knapsack files, and the paper's recipe that makes their sizes random. */
@NullMarked
package org.chancepack.formats.internal.orlibrary;

import org.jspecify.annotations.NullMarked;
