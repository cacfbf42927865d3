package org.ombre.core.verify;

import org.ombre.geometry.Box;

/** Adds up an amount, and remembers where its largest share was. */
final class Spot {
    double total;
    double largest;
    Box place = Box.EMPTY;

    void add(double amount, Box where) {
        total += amount;
        if (amount > largest) {
            largest = amount;
            place = where;
        }
    }

    void merge(Spot other) {
        double sum = total + other.total;
        add(other.largest, other.place);
        total = sum;
    }
}
