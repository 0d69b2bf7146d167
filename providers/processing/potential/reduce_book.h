#pragma once

#include <QStringList>
#include <functional>
#include <map>
#include <span>
#include <vector>

#include "algorithms/potential/reduction/field_book.h"
#include "providers/formats/book_columns.h"
#include "providers/layers/notes.h"

// From the columns of a layer or an imported table to a field book.

namespace geoelectric {

/// The field that plays each role.
using BookFields = std::map<BookRole, QString>;

/// Adds to `chosen` the fields that are known by their names.
BookFields detectBookFields(const QStringList& names, BookFields chosen = {});

/// Completes rows that have their number, place, line, distance and value. `cellsOf` gives a field's text in each row.
/// Currents and errors are left to the caller.
FieldBook readFieldBook(std::vector<BookRow> rows, const BookFields& fields, Notes& notes,
                        const std::function<std::vector<std::string>(const QString& field)>& cellsOf);

}  // namespace geoelectric
