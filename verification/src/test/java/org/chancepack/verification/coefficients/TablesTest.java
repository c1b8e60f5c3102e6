package org.chancepack.verification.coefficients;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TablesTest {
    @Test
    void everyTableHoldsTheBitsThatItsGeneratorComputes() throws ReflectiveOperationException {
        for (Table table : Main.tables()) {
            Map<String, List<Double>> generated =
                    table.constants().stream().collect(Collectors.toMap(Table.Constant::name, Table.Constant::values));
            assertEquals(generated, compiled(table.name()), table.name());
        }
    }

    private static Map<String, List<Double>> compiled(String table) throws ReflectiveOperationException {
        Map<String, List<Double>> constants = new HashMap<>();
        for (Field field :
                Class.forName("org.chancepack.special.internal." + table).getDeclaredFields()) {
            field.setAccessible(true);
            double[] values = field.get(null) instanceof double[] array ? array : new double[] {field.getDouble(null)};
            constants.put(field.getName(), Arrays.stream(values).boxed().toList());
        }
        return constants;
    }
}
