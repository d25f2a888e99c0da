@import eu.sdep.console.finding.FindingPages
@import eu.sdep.console.finding.NightCalendar
@import eu.sdep.console.page.Visit
@import java.time.DayOfWeek
@import java.time.Month
@import java.time.YearMonth
@param Visit v
@param FindingPages.DwellingYear page
!{var calendar = page.calendar();}
@template.part.layout(v, v.t("dwelling.title", page.title(), calendar.year()), content = @`
  @if(!page.stays().isEmpty() && page.stays().get(0).address() != null)
    <p class="soft">${page.stays().get(0).address().fullAddress()}</p>
  @endif
  @if(page.spellings().size() > 1)
    <p class="soft">${v.t("dwelling.spellings", String.join(" · ", page.spellings()))}</p>
  @endif
  @if(page.cap() == null)
    <p class="lead">${v.t("dwelling.noCap", calendar.nights())}</p>
  @else
    <p class="lead">
      ${v.t("dwelling.cap", calendar.nights(), page.cap())}
      @if(calendar.nights() > page.cap())
        <strong class="tag bad">${v.t("dwelling.over", calendar.nights() - page.cap())}</strong>
      @endif
    </p>
    <progress class="${calendar.nights() > page.cap() ? "over" : null}" max="${Math.max(1, page.cap())}" value="${calendar.nights()}" aria-label="${v.t("nights")}"></progress>
  @endif
  @if(page.erasedStays() > 0)
    <p class="notice">${v.t("erasedStays", v.n(page.erasedStays()))}</p>
  @endif
  @if(page.partial())
    <p class="notice">${v.t("partial", v.n(page.stays().size()))}</p>
  @endif
  <p class="actions">
    <a href="${v.with("year", calendar.year() - 1)}">← ${calendar.year() - 1}</a>
    <a href="${v.with("year", calendar.year() + 1)}">${calendar.year() + 1} →</a>
  </p>
  <ul class="legend">
    @for(var platform : calendar.platforms())
      <li><span class="mark p${platform.number() % 6}">${platform.letter()}</span> ${v.t("dwelling.platform", platform.name(), platform.nights().size())}</li>
    @endfor
    <li><span class="mark twice">!</span> ${v.t("dwelling.twice")}</li>
  </ul>
  <div class="calendar">
    @for(var name : Month.values())
      !{var month = YearMonth.of(calendar.year(), name);}
      <table>
        <caption>${v.language().format("LLLL", month)}</caption>
        <thead>
          <tr>
            @for(var day : DayOfWeek.values())
              <th scope="col" abbr="${v.language().format("EEEE", day)}">${v.language().format("EEEEE", day)}</th>
            @endfor
          </tr>
        </thead>
        <tbody>
          @for(var week : NightCalendar.weeks(month))
            <tr>
              @for(var day : week)
                !{var let = calendar.on(day);}
                @if(day.getMonth() != name)
                  <td></td>
                @elseif(let.isEmpty())
                  <td>${day.getDayOfMonth()}</td>
                @else
                  <td class="${let.size() > 1 ? "twice" : "p" + let.get(0).number() % 6}">
                    ${day.getDayOfMonth()}<sup aria-hidden="true">${let.size() > 1 ? "!" : let.get(0).letter()}</sup>
                    <span class="unseen">${String.join(", ", let.stream().map(NightCalendar.Platform::name).toList())}</span>
                  </td>
                @endif
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    @endfor
  </div>
  @if(!page.stays().isEmpty())
    <h2>${v.t("stays")}</h2>
    @template.part.stays(v, page.stays())
  @endif
`)
