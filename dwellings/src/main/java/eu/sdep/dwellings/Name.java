package eu.sdep.dwellings;

/** A word with its sound, which is worked out once because a name is compared with hundreds of others. */
record Name(String text, String sound) {
    static Name of(String text) {
        return new Name(text, Words.sound(text));
    }

    int length() {
        return text.length();
    }

    /**
     * How many letters are wrong, missing, extra or swapped. The sound excuses the spelling only of names that sound
     * almost the same: Mallorca is three letters from Menorca, although it sounds only two away.
     */
    int errors(Name other) {
        if (sound.equals(other.sound)) {
            return 0;
        }
        int heard = distance(sound, other.sound);
        return heard == 1 ? 1 : Math.min(distance(text, other.text), heard + 1);
    }

    boolean isWithinOneErrorOf(Name other) {
        return (Math.abs(length() - other.length()) <= 1 || Math.abs(sound.length() - other.sound.length()) <= 1)
                && errors(other) <= 1;
    }

    static int distance(String one, String other) {
        char[] left = one.toCharArray();
        char[] right = other.toCharArray();
        int width = right.length + 1;
        int[] cost = new int[(left.length + 1) * width];
        for (int j = 0; j < width; j++) {
            cost[j] = j;
        }
        for (int i = 1; i <= left.length; i++) {
            cost[i * width] = i;
            for (int j = 1; j < width; j++) {
                int at = i * width + j;
                int replaced = cost[at - width - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                cost[at] = Math.min(replaced, Math.min(cost[at - width], cost[at - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
                    cost[at] = Math.min(cost[at], cost[at - 2 * width - 2] + 1);
                }
            }
        }
        return cost[cost.length - 1];
    }

    @Override
    public String toString() {
        return "Name[withheld]";
    }
}
