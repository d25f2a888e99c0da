package eu.sdep.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryValuesTest {
    @ParameterizedTest
    @CsvSource({
        "'',int_parsing",
        "ten,int_parsing",
        "1.5,int_parsing",
        "-,int_parsing",
        "0,greater_than_equal",
        "-99999999999999999999,greater_than_equal",
        "1001,less_than_equal",
        "99999999999999999999,less_than_equal"
    })
    void aWrongIntegerIsABadRequestThatNamesTheParameter(String raw, String code) {
        assertThatThrownBy(() -> QueryValues.integer("limit", raw, 1, 1000))
                .isInstanceOfSatisfying(Refused.class, refused -> {
                    assertThat(refused.reason()).isEqualTo(Cause.BAD_REQUEST);
                    assertThat(Samples.faults(refused.fields())).containsExactly("query.limit " + code);
                });
    }

    @ParameterizedTest
    @CsvSource({",", "0,0", "+17,17", "99999999999999999999,9223372036854775807"})
    void anIntegerWithoutUpperBoundIsReadAsFarAsItFits(String raw, Long value) {
        assertThat(QueryValues.integer("offset", raw, 0, Long.MAX_VALUE)).isEqualTo(value);
    }
}
